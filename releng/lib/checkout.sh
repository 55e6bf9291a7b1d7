# Where a checkout, $root, keeps what it has built. This runs at every launch, so it stays cheap.

. "$root/releng/launcher/common.sh"

dist=$root/dist

# A checkout that this user cannot write to is built in the user's cache.
choose_dist() {
    [ -w "$root" ] || dist=$user_cache/checkouts$root
}

# Succeeds if dist/$1 (cli or ide) is newer than all it is built from. Folders count, since a deletion dates them.
is_fresh() (
    stamp=$dist/$1/.built
    [ -f "$stamp" ] || exit 1
    cd "$root"
    shopt -s nullglob
    sources=(pom.xml .mvn releng/headless-parent/* releng/codegen releng/lib/class-list.sh)
    if [ "$1" = ide ]; then
        sources+=(bundles/*/* features/*/* releng/ide-parent/* releng/io.mapwright.product/* sample[s])
    else
        for bundle in bundles/*/src/main; do
            sources+=("${bundle%/src/main}"/*)
        done
    fi
    [ -z "$(find "${sources[@]}" -name target -prune -o -newer "$stamp" -print -quit)" ]
)

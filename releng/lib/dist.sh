# Runs Maven, and moves what it built into dist/, where the launcher runs it and later builds leave it alone.

. "$launcher/class-archive.sh"
. "$launcher/java.sh"
. "$root/releng/lib/class-list.sh"

require_jdk() {
    local version
    version=$("${java%java}javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p') || true
    [ "${version:-0}" -ge 17 ] ||
        fail "Building needs a JDK, version 17 or later. Put its javac on the PATH, or set JAVA_HOME."
}

# Waits for any other build of this clone. The lock is a link to the process id of its holder.
begin_build() {
    local holder told=''
    make_folder "$dist" || fail "A build is needed, but you cannot write to $dist."
    until ln -s $$ "$dist/lock" 2>/dev/null; do
        holder=$(readlink "$dist/lock") || { sleep 0.2; continue; }
        if kill -0 "$holder" 2>/dev/null; then
            [ -n "$told" ] || echo "Waiting for another build (process $holder)." >&2
            told=yes
            sleep 0.2
        else
            rm -f "$dist/lock"
        fi
    done
    trap 'rm -f "$dist/lock"' EXIT
    # Dated before Maven reads anything, so that an edit made during the build counts as newer.
    touch "$dist/.started"
}

# Takes what to call the result, and Maven's arguments.
build_quietly() {
    local log=$dist/build.log
    echo "Building $1. The first build downloads its libraries and can take a few minutes. Log: $log" >&2
    # Standard input and output belong to the command that runs after the build.
    if ! "$root/releng/mvn" --batch-mode -Dquick -Dmaven.test.skip "${@:2}" clean package </dev/null >"$log" 2>&1; then
        { grep -a '^\[ERROR\] .' "$log" || tail -n 20 "$log"; } | sed -n 1,20p >&2
        fail "The build failed. The whole log is in $log."
    fi
}

# Copies the named parts of the checkout into the folder $1, less what builds have left in them.
copy_sources() {
    mkdir -p "$1"
    (cd "$root" && cp -R "${@:2}" "$1")
    chmod -R u+w "$1"
    find "$1" -mindepth 1 -name target -prune -exec rm -rf {} +
}

this_platform() {
    local system=linux/gtk processor=x86_64
    [[ $OSTYPE != darwin* ]] || system=macosx/cocoa
    [[ $OSTYPE != msys* && $OSTYPE != cygwin* ]] || system=win32/win32
    [[ $HOSTTYPE != aarch64 && $HOSTTYPE != arm64 ]] || processor=aarch64
    echo "$system/$processor"
}

# Fills the new folder $2 with the product for the platform $1. It cannot update itself, so p2's records stay behind.
copy_product() {
    local plugins
    # For macOS it lies deeper.
    plugins=$(find "$root/releng/io.mapwright.product/target/products/mapwright/$1" -name plugins -prune)
    mkdir "$2"
    cp -R "${plugins%/plugins}"/{configuration,features,plugins} "$2"
    rm -rf "$2/configuration/org.eclipse.update"
}

# Fills the new folder $1 with the command line's jars and its list of classes.
copy_command_line() {
    cp -R "$root/bundles/io.mapwright.cli/target/lib" "$1"
    cp "$root"/bundles/io.mapwright.cli/target/io.mapwright.cli-*.jar "$1"
    unsign "$1"/org.eclipse.emf.*.jar
    list_classes "$1" >"$1/classes.list"
}

# Takes cli or ide.
publish() {
    local part=$1 draft=$dist/$1.new
    rm -rf "$draft"
    if [ "$part" = cli ]; then
        copy_command_line "$draft"
    else
        copy_product "$(this_platform)" "$draft"
    fi
    touch -r "$dist/.started" "$draft/.built"
    rm -rf "${dist:?}/$part"
    mv "$draft" "$dist/$part"
    if [ "$part" = cli ]; then
        local jars=$dist/cli cache=$dist/cli/cache archive archived_jars
        locate_archive
        mkdir -p "${archive%/*}" && make_archive
    fi
}

# The JVM would check the signatures at every start, and it archives no signed class.
unsign() {
    local jar contents
    for jar in "$@"; do
        contents=$(mktemp -d)
        (cd "$contents" && "${java%java}jar" -xf "$jar" && rm -r META-INF && "${java%java}jar" -cMf "$jar" .)
        rm -rf "$contents"
    done
}

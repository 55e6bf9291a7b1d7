# Moves what Maven built into dist/, where the launcher runs it and later builds leave it alone.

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
        # The folder above plugins/ depends on the platform.
        local plugins
        plugins=$(find "$root/releng/io.mapwright.product/target/products" -name plugins -prune)
        cp -R "${plugins%/plugins}" "$draft"
    fi
    touch -r "$dist/.started" "$draft/.built"
    rm -rf "${dist:?}/$part"
    mv "$draft" "$dist/$part"
    if [ "$part" = cli ]; then
        local jars=$dist/cli cache=$dist/cli/cache archive
        locate_archive
        mkdir -p "$cache" && make_archive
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

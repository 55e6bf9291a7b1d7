# The JVM starts sooner from an archive of parsed classes. One suits only one JVM and one copy of the jars, so what
# ships is the list of classes, and the archive is made in $cache. The command line works without it.

# Java 17 archives no class from a path that a URL must escape, such as one with a space.
is_plain() {
    [[ $1 != *[!A-Za-z0-9/._+-]* ]]
}

# Sets $archive, and $archived_jars, the folder of the jars that it is for.
locate_archive() {
    archive=$cache/classes-$(fingerprint "$java" "$jars"/*.jar)/classes.jsa
    archived_jars=$jars
    is_plain "$jars" || ! is_plain "$cache" || archived_jars=${archive%/*}
}

# The archive gets its name only once it is whole, since a JVM can crash on half of one.
make_archive() {
    { [ "$archived_jars" = "$jars" ] || cp "$jars"/*.jar "$archived_jars"; } &&
        "$java" -Xshare:dump -XX:SharedClassListFile="$jars/classes.list" -XX:SharedArchiveFile="$archive.new" \
            -cp "$archived_jars/*" &&
        mv -f "$archive.new" "$archive" ||
        rm -f "${archive%/*}"/*
} </dev/null >/dev/null 2>&1

# Removes the archives unused for a month, and the attempts that failed over an hour ago.
tidy_archives() {
    local folder
    for folder in "$cache"/classes-*; do
        [ -n "$(find "$folder" \( -name classes.jsa -atime -30 -o -type d -mmin -60 \) -print)" ] || rm -rf "$folder"
    done
} 2>/dev/null

# Of many starts at once, the one that makes the folder makes the archive.
make_archive_in_background() {
    make_folder "$cache" || return 0
    tidy_archives || true
    mkdir "${archive%/*}" 2>/dev/null || return 0
    (
        trap '' HUP
        make_archive &
        renice -n 10 -p $! || true
    ) </dev/null >/dev/null 2>&1
}

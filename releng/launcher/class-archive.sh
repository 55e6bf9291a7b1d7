# The JVM starts sooner from an archive of parsed classes. One suits only one JVM and one copy of the jars, so what
# ships is the list of classes, and the archive is made in $cache. The command line works without it.

locate_archive() {
    archive=$cache/classes-$(fingerprint "$java" "$jars/classes.list").jsa
}

# The archive gets its name only once it is whole, since a JVM can crash on half of one.
make_archive() {
    local draft=$archive.$$
    if "$java" -Xshare:dump -XX:SharedClassListFile="$jars/classes.list" -XX:SharedArchiveFile="$draft" -cp "$jars/*" &&
        mv -f "$draft" "$archive"; then
        rm -rf "$archive.lock"
    fi
    rm -f "$draft"
} </dev/null >/dev/null 2>&1

# Of many starts at once, one gets the lock. An attempt that fails keeps it, and so is not repeated for an hour.
make_archive_in_background() {
    make_folder "$cache" || return 0
    find "$cache" -maxdepth 1 \( -name 'classes-*.jsa.*' -mmin +60 -o -name 'classes-*.jsa' -atime +30 \) \
        -exec rm -rf {} + 2>/dev/null || true
    mkdir "$archive.lock" 2>/dev/null || return 0
    (
        trap '' HUP
        make_archive &
        renice -n 10 -p $! || true
    ) </dev/null >/dev/null 2>&1
}

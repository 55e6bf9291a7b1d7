# Starts the command line from the jars in $jars.

. "$launcher/class-archive.sh"

run_command_line() {
    local options=("@$launcher/options/command.options")
    case ${1:-} in
        run | load) options+=("@$launcher/options/long.options") ;;
        *) options+=("@$launcher/options/short.options") ;;
    esac
    # The JVM refuses two collectors, so one that the user names is the only one.
    [[ "${MAPWRIGHT_JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}" == *-XX:+Use*GC* ]] ||
        options+=(-XX:+UseSerialGC)

    locate_archive
    # A Java that has made an archive is recent enough.
    [ -r "$archive" ] || { require_java; locate_archive; }
    if [ -r "$archive" ]; then
        options+=(-XX:SharedArchiveFile="$archive")
        jars=$archived_jars
    else
        make_archive_in_background
    fi
    exec "$java" "${options[@]}" ${user_options[@]+"${user_options[@]}"} -cp "$jars/*" io.mapwright.cli.Main "$@"
}

# What ./mapwright and an installed bin/mapwright share. Each sets $root and $command, its own path from there, and
# defines "locate cli|ide", which sets $jars or $ide, and $cache, the folder for what speeds up later starts.

launch() {
    local user_options
    read -r -a user_options <<<"${MAPWRIGHT_JAVA_OPTS:-}"
    . "$launcher/java.sh"
    if [ "${1:-ide}" = ide ]; then
        . "$launcher/ide.sh"
        run_ide "${@:2}"
    else
        locate cli
        . "$launcher/command-line.sh"
        run_command_line "$@"
    fi
}

# Starts the Eclipse product in $ide.

. "$launcher/packages.sh"

absolute() {
    if [[ $1 == /* ]]; then printf '%s' "$1"; else printf '%s' "$PWD/$1"; fi
}

# Eclipse turns paths into URLs without escaping them.
suits_eclipse() {
    [[ $1 != *[#%]* ]]
}

ide_usage() {
    cat <<'TEXT'
Usage: mapwright ide [FILE...] [--workspace DIR]
Opens the IDE on the given files; at the first start, on the samples.
  --workspace DIR   The folder for your maps and settings. Default: ~/mapwright-workspace
TEXT
}

no_display() {
    cat >&2 <<TEXT
There is no display to open the IDE on: neither DISPLAY nor WAYLAND_DISPLAY is set.
The command line needs none. In $root, try:

  $command run samples/orders/orders.map.yaml samples/orders/orders.jsonl

$command --help lists the other commands.
TEXT
    exit 2
}

run_ide() {
    local workspace=${HOME:-}/mapwright-workspace files=() options=("@$launcher/options/ide.options")
    while [ $# -gt 0 ]; do
        case $1 in
            -h | --help) ide_usage; exit ;;
            --workspace=*) workspace=${1#*=} ;;
            --workspace) workspace=${2:-}; [ $# -eq 1 ] || shift ;;
            -*) fail "ide has no option $1."$'\n'"$(ide_usage)" ;;
            *) [ -e "$1" ] || fail "There is no file $1."; files+=(--open "$(absolute "$1")") ;;
        esac
        shift
    done
    [ -n "$workspace" ] || fail "--workspace needs a folder."
    workspace=$(absolute "$workspace")
    suits_eclipse "$workspace" || fail "The path of the workspace cannot hold # or %: $workspace. Name another with --workspace."
    suits_eclipse "$root" || fail "The IDE cannot run from a path that holds # or %. Move $root."
    if [[ $OSTYPE == darwin* ]]; then
        options+=(-XstartOnFirstThread -Xdock:name=Mapwright -Dorg.eclipse.swt.internal.carbon.smallFonts)
    elif [[ $OSTYPE == linux* && -z ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
        no_display
    fi
    make_folder "$workspace" ||
        fail "The workspace $workspace is not a folder that you can write to. Name another with --workspace."
    require_packages gtk fonts
    locate ide
    require_java

    # Eclipse needs a folder for what it remembers of its bundles, and the installation may be read-only.
    local configuration
    configuration=ide-$(fingerprint "$ide/configuration/config.ini")
    { suits_eclipse "$cache" && make_folder "$cache/$configuration"; } || cache=$workspace/.metadata
    exec "$java" "${options[@]}" ${user_options[@]+"${user_options[@]}"} \
        -jar "$ide"/plugins/org.eclipse.equinox.launcher_*.jar \
        -configuration "$cache/$configuration" -data "$workspace" ${files[@]+"${files[@]}"}
}

# Installs missing Linux packages as root or through a sudo that asks nothing, and otherwise prints the command.

is_installed() {
    case $1 in
        gtk) PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null | grep 'libgtk-3\.so\.0' >/dev/null ;;
        fonts) [ -n "$(fc-list 2>/dev/null)" ] ;;
        mariadb) PATH=$PATH:/usr/sbin:/usr/libexec command -v mariadbd >/dev/null && command -v mariadb-install-db >/dev/null ;;
        *) command -v "$1" >/dev/null ;;
    esac
}

package_names() {
    case $1:$2 in
        apt-get:gtk) echo libgtk-3-0 ;;
        apt-get:fonts) echo fontconfig fonts-dejavu-core ;;
        apt-get:Xvfb) echo xvfb ;;
        apt-get:psql) echo postgresql-client ;;
        # These two set up no system service.
        apt-get:mariadb) echo mariadb-server-core mariadb-client-core ;;
        dnf:mariadb) echo mariadb-server ;;
        dnf:gtk) echo gtk3 ;;
        dnf:fonts) echo fontconfig dejavu-sans-fonts dejavu-sans-mono-fonts ;;
        dnf:Xvfb) echo xorg-x11-server-Xvfb ;;
        dnf:psql) echo postgresql ;;
        *) echo "$2" ;;
    esac
}

# Takes any of: gtk, fonts, Xvfb, xdotool, openbox, psql, mariadb.
require_packages() {
    [[ $OSTYPE == linux* ]] || return 0
    local need missing=() manager names='' sudo='' command
    for need in "$@"; do
        is_installed "$need" || missing+=("$need")
    done
    [ ${#missing[@]} -gt 0 ] || return 0

    if command -v apt-get >/dev/null; then
        manager=apt-get
    elif command -v dnf >/dev/null; then
        manager=dnf
    else
        # Such systems may keep libraries where the checks do not look, so carry on.
        echo "mapwright: Not found: ${missing[*]}. If what follows fails, install them." >&2
        return 0
    fi
    for need in "${missing[@]}"; do
        names+=" $(package_names "$manager" "$need")"
    done
    [ "$EUID" -eq 0 ] || sudo='sudo '
    if [ "$manager" = apt-get ]; then
        command="${sudo}apt-get update && ${sudo}apt-get install -y --no-install-recommends$names"
    else
        command="${sudo}dnf install -y$names"
    fi

    if [ -z "${MAPWRIGHT_NO_INSTALL:-}" ] && { [ -z "$sudo" ] || sudo -n true 2>/dev/null; }; then
        echo "Installing system packages: $command" >&2
        # One unreachable package source fails the update but need not fail the installation.
        DEBIAN_FRONTEND=noninteractive bash -c "${command/ && /; }" </dev/null >&2 && return 0
    fi
    fail "Some system packages are missing. Install them with:"$'\n\n'"  $command"$'\n'
}

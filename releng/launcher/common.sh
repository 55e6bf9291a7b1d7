# Shared by the launchers and the build scripts. It runs at every launch, so it stays cheap.

launcher=${BASH_SOURCE[0]%/*}
user_cache=${XDG_CACHE_HOME:-${HOME:-}/.cache}/mapwright

# In the C locale Java cannot name files with letters outside ASCII.
if [[ $OSTYPE == linux* ]]; then
    case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
        C | POSIX) export LC_ALL=C.UTF-8 ;;
    esac
fi

fail() {
    printf 'mapwright: %s\n' "$1" >&2
    exit 2
}

# Prints a number that changes when one of these files is moved or replaced.
fingerprint() {
    local sum
    sum=$(TZ=UTC LC_ALL=C ls -dlLn -- "$@" 2>/dev/null | cksum) || true
    printf '%s' "${sum%% *}"
}

# Succeeds if $1 is, or can be made, a folder that this user can write to.
make_folder() {
    mkdir -p -- "$1" 2>/dev/null && [ -w "$1" ]
}

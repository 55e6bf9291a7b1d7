# Sets $java to the first one to try. Asking its version takes a JVM start, so require_java is a step of its own.

if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
elif [[ $OSTYPE == darwin* ]] && java=$(/usr/libexec/java_home -F -v 17+ 2>/dev/null); then
    java+=/bin/java
else
    java=$(type -P java) || true
fi

is_recent_java() {
    local pattern='version "([0-9]+)'
    [ -x "$1" ] && [[ $("$1" -version 2>&1 </dev/null) =~ $pattern ]] && [ "${BASH_REMATCH[1]}" -ge 17 ]
}

# Leaves $java at one of version 17 or later. JAVA_HOME is the user's choice, so no other is tried in its place.
require_java() {
    is_recent_java "$java" && return
    local problem="JAVA_HOME is ${JAVA_HOME:-}, which holds no such Java." candidate
    if [ -z "${JAVA_HOME:-}" ]; then
        problem='None was found on the PATH or in the usual folders.'
        for candidate in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /{opt/homebrew,usr/local}/opt/openjdk* \
            "${HOME:-}"/.sdkman/candidates/java/*; do
            java=$candidate/bin/java
            is_recent_java "$java" && return
        done
    fi
    fail "Java 17 or later is needed. $problem
Install one, or set JAVA_HOME to the folder of one:

  Debian, Ubuntu   sudo apt-get install openjdk-17-jre
  Fedora           sudo dnf install java-latest-openjdk
  macOS            brew install --cask temurin
  Any system       https://adoptium.net
"
}

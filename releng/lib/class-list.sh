# Chooses the classes of the command line's class archive, by running it.

# Prints the classes that the command line loads for these arguments.
classes_of() {
    "$java" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$work/loaded" -cp "$jars/*" io.mapwright.cli.Main "$@" \
        </dev/null >/dev/null 2>&1 || true
    sed 's/ id: .*//' "$work/loaded"
}

# Prints the classes that the samples and a load need from the jars in the folder $1.
list_classes() {
    local jars=$1 orders=$root/samples/orders/orders stock=$root/samples/stock/stock work jar
    work=$(mktemp -d)
    {
        classes_of run "$orders.map.yaml" "$orders.jsonl" -o "$work/sample.jsonl"
        classes_of test "$root/samples"
        # H2 only stands in for a server, so its own classes are left out.
        cp "$stock.sql" "$work"
        (cd "$work" && classes_of load "$stock.map.yaml" "$stock.csv" --block-size 2 \
            --db "jdbc:h2:mem:;INIT=RUNSCRIPT FROM 'stock.sql'") | grep -v 'org/h2/'
        # The driver refuses this URL once it has started, and before it opens a socket.
        classes_of load "$stock.map.yaml" "$stock.csv" --db jdbc:postgresql:@
        for jar in "$jars"/{io.mapwright.jdbc,postgresql}-*.jar; do
            "${java%java}jar" -tf "$jar" | sed -n '/^META-INF/d; s/\.class$//p'
        done
    } | awk '!seen[$0]++'
    rm -rf "$work"
}

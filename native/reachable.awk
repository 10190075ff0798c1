# Prints each JVM_ function that the executable can reach through the JDK's libraries.
# Reads the names that the executable imports, then the libraries' disassembly. To mention a function counts as a call.

function visit(name,    count, callees, i) {
    if (name in seen) {
        return
    }
    seen[name]
    if (name ~ /^JVM_/ || name ~ /_registerNatives$/) {
        print name
    }
    count = split(calls[name], callees)
    for (i = 1; i <= count; i++) {
        visit(callees[i])
    }
}

# <name>, <name@plt> and <name.cold+0x10> all give the name.
function symbol(field) {
    sub(/^</, "", field)
    sub(/[@.+>-].*/, "", field)
    return field
}

NR == FNR { imported[$1]; next }
$NF ~ /^<.*>:$/ { caller = $NF ~ /@plt/ ? "" : symbol($NF); next }
$NF ~ /^<.*>$/ && caller != "" && symbol($NF) != caller { calls[caller] = calls[caller] " " symbol($NF) }

END {
    for (name in imported) {
        visit(name)
    }
}

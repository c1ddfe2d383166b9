#!/bin/sh
# failover.sh EXPANDER PHY: moves the SATA drive behind a Port Selector to that phy, with smp_utils alone.
# It runs as it is on hardware. On sasim: sasim exec -- ./failover.sh /dev/bsg/exp-i 8
set -eu

expander=${1:?usage: failover.sh EXPANDER PHY}
phy=${2:?usage: failover.sh EXPANDER PHY}
tries=${TRIES:-50}

# Sets $report to the phy's DISCOVER response, as lines of NAME=VALUE.
discover() {
    report=$(smp_discover --list --phy="$phy" "$expander")
}

shows() {
    printf '%s\n' "$report" | grep -q "^ *$1\$"
}

# Device type 1 comes only with the drive's first FIS, so the drive takes commands from then on.
has_drive() {
    shows att_sata_dev=1 && shows att_dev_type=1
}

discover
if has_drive; then
    echo "phy $phy has the drive already"
    exit
fi
if ! shows att_sata_ps=1; then
    echo "phy $phy has no Port Selector" >&2
    exit 1
fi

# Success here says only that the expander took the request.
smp_phy_control --phy="$phy" --op=tspss "$expander"

while discover; ! has_drive; do
    tries=$((tries - 1))
    if [ "$tries" -le 0 ]; then
        echo "no drive came up on phy $phy" >&2
        exit 1
    fi
    sleep 0.1
done
echo "phy $phy has the drive now"

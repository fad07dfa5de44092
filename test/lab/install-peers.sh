#!/usr/bin/env bash
# Installs the Debian packages that the lab runs against, if any is missing. That needs root.
set -euo pipefail

missing=()
for package in chromium nginx-light haproxy apache2-bin caddy prometheus prometheus-alertmanager poppler-utils openssl \
  snmp snmpd snmpsim prometheus-snmp-exporter iproute2 nftables python3-dateutil \
  tshark tcpdump openvswitch-switch python3-venv unzip \
  dnsmasq-base vsftpd python3-aiosmtpd iputils-ping prometheus-blackbox-exporter iperf3; do
  dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
done
[ ${#missing[@]} -gt 0 ] || exit 0

# The lab starts its own servers on loopback, so the packages must not start theirs.
if [ ! -e /usr/sbin/policy-rc.d ]; then
  trap 'rm -f /usr/sbin/policy-rc.d' EXIT
  printf '#!/bin/sh\nexit 101\n' >/usr/sbin/policy-rc.d
  chmod +x /usr/sbin/policy-rc.d
fi
apt-get update -qq
DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null

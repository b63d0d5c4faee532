#!/usr/bin/env bash
# usage: share.sh VERSION FOLDER COMMAND...
#
# Boots User-Mode Linux on this machine's own files, starts the kernel's NFS server there, mounts one
# export at FOLDER/a and FOLDER/b with default options, and runs the command. Each mount is made from
# a network namespace of its own, so the two share no cache and no connection. The command's output
# goes to FOLDER/output. Nothing is mounted, and no port is opened, outside the guest.
set -euo pipefail
PATH=$PATH:/usr/sbin:/sbin

if [[ $$ != 1 ]]; then
  version=$1 folder=$2
  shift 2
  mkdir "$folder"/{a,b,export}
  mkfs.ext4 -q "$folder/disk" 256M
  {
    declare -p version folder PATH
    echo "command=(${*@Q})"
  } >"$folder/settings"
  exec linux.uml mem=1G rootfstype=hostfs rw "ubda=$folder/disk" "uml_dir=$folder" quiet \
    con=null con0=null,fd:1 "init=$(realpath "$0")" "SETTINGS=$folder/settings"
fi

# From here on, this is the guest's first process.
trap 'echo o >/proc/sysrq-trigger; sleep 60' EXIT
# shellcheck source=/dev/null
source "$SETTINGS"
mount -t proc none /proc
mount -t sysfs none /sys
for private in /run /var/lib/nfs; do mount -t tmpfs none "$private"; done
mkdir -p /run/{lib,rpcbind} /var/lib/nfs/v4recovery
touch /var/lib/nfs/{etab,rmtab}
ln -s /usr/lib/uml/modules /run/lib/modules
modprobe --dirname /run --all veth nfsd nfsv3 nfsv4

mount /dev/ubda "$folder/export"
mount -t nfsd none /proc/fs/nfsd
ip link set lo up
rpcbind
exportfs -i -o rw,no_root_squash,no_subtree_check,fsid=0 "192.168.0.0/16:$folder/export"
rpc.mountd
rpc.nfsd
echo Y >/proc/fs/nfsd/v4_end_grace

exported=/
[[ $version == 3 ]] && exported=$folder/export
net=0
for client in a b; do
  server=192.168.$((++net)).1
  ip netns add $client
  ip link add name to-$client type veth peer name uplink netns $client
  ip address add "$server/24" dev to-$client
  ip link set to-$client up
  ip -n $client address add "192.168.$net.2/24" dev uplink
  for link in lo uplink; do ip -n $client link set $link up; done
  # Version 4 knows a client by its host name.
  hostname client-$client
  nsenter --net=/run/netns/$client \
    mount --internal-only -t nfs -o "vers=$version,addr=$server" "$server:$exported" "$folder/$client"
done
hostname server

# shellcheck disable=SC2154 # Set in the settings.
"${command[@]}" >"$folder/output" 2>&1 </dev/null

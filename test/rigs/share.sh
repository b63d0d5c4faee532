#!/usr/bin/env bash
# usage: share.sh KIND FOLDER COMMAND...
#
# Boots User-Mode Linux on this machine's own files, starts a file server there, mounts one share at
# FOLDER/a and FOLDER/b with default options, and runs the command. Each mount is made from a network
# namespace of its own, so the two share no cache and no connection. The command's output goes to
# FOLDER/output. Nothing is mounted, and no port is opened, outside the guest.
#
# KIND is a version of NFS, such as 4.2. For Samba it is "smb-", and then the clients that mount with
# mfsymlinks: smb-ab, smb-a or smb-none.
set -euo pipefail
PATH=$PATH:/usr/sbin:/sbin

if [[ $$ != 1 ]]; then
  kind=$1 folder=$2
  shift 2
  mkdir "$folder"/{a,b,export}
  mkfs.ext4 -q "$folder/disk" 256M
  {
    declare -p kind folder PATH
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
modprobe --dirname /run veth
mount /dev/ubda "$folder/export"
ip link set lo up

serve_nfs() {
  modprobe --dirname /run --all nfsd nfsv3 nfsv4
  mount -t nfsd none /proc/fs/nfsd
  rpcbind
  exportfs -i -o rw,no_root_squash,no_subtree_check,fsid=0 "192.168.0.0/16:$folder/export"
  rpc.mountd
  rpc.nfsd
  echo Y >/proc/fs/nfsd/v4_end_grace
}

serve_smb() {
  # The client asks for its ciphers by name, where the guest can't load them on demand.
  for module in cifs nls_utf8 hmac md5 cmac sha512_generic ecb ctr ccm gcm ghash-generic seqiv; do
    modprobe --dirname /run --quiet $module || true
  done
  mkdir /run/samba
  cat >/run/samba/smb.conf <<END
[global]
private dir = /run/samba
lock directory = /run/samba
state directory = /run/samba
cache directory = /run/samba
log file = /run/samba/log
disable netbios = yes
map to guest = bad user
guest account = root
[repos]
path = $folder/export
writable = yes
guest only = yes
guest ok = yes
END
  smbd --daemon --configfile=/run/samba/smb.conf
  until [[ $(ss -Hltn sport = 445) ]]; do sleep 0.1; done
}

# Sets the arguments that mount the share for a client.
choose_mount() {
  local client=$1 server=$2 exported=/ options=vers=3.1.1,sec=none,nosharesock
  if [[ $kind == smb-* ]]; then
    [[ ${kind#smb-} == *$client* ]] && options+=,mfsymlinks
    how=(-t cifs -o "$options,ip=$server" "//$server/repos")
  else
    [[ $kind == 3 ]] && exported=$folder/export
    how=(-t nfs -o "vers=$kind,addr=$server" "$server:$exported")
  fi
}

if [[ $kind == smb-* ]]; then serve_smb; else serve_nfs; fi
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
  choose_mount $client "$server"
  nsenter --net=/run/netns/$client mount --internal-only "${how[@]}" "$folder/$client"
done
hostname server

# shellcheck disable=SC2154 # Set in the settings.
"${command[@]}" >"$folder/output" 2>&1 </dev/null

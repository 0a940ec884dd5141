import { join } from 'node:path';
import { isInside } from '../input/paths.js';
import type { Folders } from './sandbox.js';
import type { Visibility } from './visibility.js';

/** Users and groups, logging, preferences, name lookup and certificates. None of them starts a program. */
const SERVICES = `system.opendirectoryd.libinfo system.opendirectoryd.membership bsd.dirhelper logd system.logger
  system.notification_center cfprefsd.daemon cfprefsd.agent PowerManagement.control networkd
  SystemConfiguration.configd SystemConfiguration.DNSConfiguration SecurityServer trustd.agent ocspd`;

/** Starts of names. Not all of `kern.`, since `kern.procargs2` gives away the environment of any process. */
const MACHINE_FACTS = `hw. machdep. vm.loadavg net.routetable. sysctl.proc_ security.mac.lockdown_mode_state kern.os
  kern.version kern.hostname kern.boottime kern.bootargs kern.argmax kern.max kern.ngroups kern.usrstack
  kern.secure_kernel kern.tcsm_ kern.proc.pid. kern.proc.pgrp.`;

const DEVICES = ['/dev/null', '/dev/zero', '/dev/tty', '/dev/ptmx', '/dev/dtracehelper'];
const RESOLVER_SOCKET = '/private/var/run/mDNSResponder';

/** The words to put before a command on macOS. */
export function seatbeltCommand(folders: Folders, view: Visibility): string[] {
  // Apple's git and clang, and zsh, keep these outside TMPDIR. The user's own must stay closed: xcrun runs what it lists.
  const caches = { xcrun_db: 'xcrun_db', CLANG_MODULE_CACHE_PATH: 'clang-modules', TMPPREFIX: 'zsh' };
  return [
    '/usr/bin/env',
    ...Object.entries(caches).map(([variable, name]) => `${variable}=${join(folders.tmp, name)}`),
    ...['/usr/bin/sandbox-exec', '-p', seatbeltProfile(folders, view)],
  ];
}

/** Among the rules for one operation, a later one beats an earlier one. */
export function seatbeltProfile({ own }: Folders, { hidden, readable, withheld }: Visibility): string {
  const words = (list: string): string[] => list.split(/\s+/);
  const sockets = (paths: string[]): string[] =>
    each('subpath', paths).map((path) => `(remote unix-socket ${path})`);
  const terminals = [...each('literal', DEVICES), '(regex #"^/dev/(fd/|ttys)[0-9]+$")'];
  const services = words(SERVICES).map((name) => `com.apple.${name}`);
  return [
    '(version 1)',
    '(deny default)',
    '(allow process-exec process-fork)',
    '(allow process-info* signal (target same-sandbox))',
    '(allow ipc-posix-sem ipc-posix-shm pseudo-tty user-preference-read iokit-get-properties)',
    '(allow iokit-open (iokit-registry-entry-class "RootDomainUserClient"))',
    ...rule('allow mach-lookup', each('global-name', services)),
    ...rule('allow sysctl-read', each('sysctl-name-prefix', words(MACHINE_FACTS))),
    // Java and V8 ask about the processor in a way that counts as a write.
    ...rule('allow sysctl-write', each('sysctl-name', ['kern.grade_cputype', 'kern.tcsm_enable'])),

    // Sizes and times stay readable, or no path through a hidden folder would resolve.
    '(allow file-read*)',
    ...rule('deny file-read-data file-read-xattr', each('subpath', hidden)),
    ...rule('allow file-read-data file-read-xattr', each('subpath', [...readable, ...own])),
    ...[...withheld].sort().flatMap((place) => [
      ...rule('deny file-read-data file-read-xattr', each('subpath', [place])),
      ...rule(
        'allow file-read-data file-read-xattr',
        each(
          'subpath',
          [...readable, ...own].filter((path) => isInside(place, path)),
        ),
      ),
    ]),
    ...rule('allow file-write*', each('subpath', own)),
    // A link in the place of one of them would lead our own cleaning outside.
    ...rule('deny file-write-unlink', each('literal', own)),
    ...rule('allow file-write-data file-ioctl', terminals),

    '(allow network*)',
    '(allow system-socket (socket-domain AF_UNIX) (require-all (socket-domain AF_SYSTEM) (socket-protocol 2)))',
    ...rule('deny network-outbound', sockets([...hidden, ...withheld])),
    ...rule('allow network-outbound', sockets([RESOLVER_SOCKET, ...own])),
  ].join('\n');
}

/** A rule with no filter would hold for everything. */
function rule(action: string, filters: string[]): string[] {
  return filters.length > 0 ? [`(${action} ${filters.join(' ')})`] : [];
}

/** The profile is Scheme, whose strings know no `\u`. */
function each(filter: string, values: string[]): string[] {
  return values.map((value) => `(${filter} "${value.replace(/["\\]/g, '\\$&')}")`);
}

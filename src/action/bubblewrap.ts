import { installPackage, isDisposable, type Machine, runAsRoot } from './packages.js';

const ALLOW_NAMESPACES = ['sysctl', '-w', 'kernel.apparmor_restrict_unprivileged_userns=0'];

/** If it fails, the run reports why. */
export async function setUpBubblewrap(
  machine: Machine & { probe(): Promise<{ confined: boolean }> },
): Promise<void> {
  const isConfined = async (): Promise<boolean> => (await machine.probe()).confined;
  if (!isDisposable(machine) || (await isConfined())) return;
  if ((await installPackage('bubblewrap', machine)) && !(await isConfined()))
    await runAsRoot(ALLOW_NAMESPACES, machine);
}

/** The page follows the system until the button is pressed. */
export function enableThemeSwitch(control: HTMLElement): void {
  const root = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = (): boolean => (root.dataset.theme ?? (system.matches ? 'dark' : 'light')) === 'dark';
  const label = (): void => {
    control.textContent = isDark() ? 'Light theme' : 'Dark theme';
  };
  control.addEventListener('click', () => {
    root.dataset.theme = isDark() ? 'light' : 'dark';
    label();
  });
  system.addEventListener('change', label);
  label();
  control.hidden = false;
}

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Session } from '../../src/timeline/session.js';
import { commandText } from '../../src/timeline/shell/command.js';
import { commandsOf } from '../../src/timeline/shell/parse.js';
import { isUnderstood } from '../../src/timeline/shell/programs.js';
import { bash, judge, recordingOf } from '../support/timelines.js';

const ON_WINDOWS = { source: 'export', directory: 'C:\\Users\\Ada\\shop' } as const;
const stepOf = (command: string) => new Session(recordingOf([bash(command)], ON_WINDOWS)).steps[0];

describe('a command line of a session on Windows', () => {
  it.each([
    ['Remove-Item src\\a.ts', ['src/a.ts']],
    [
      'remove-item -Force -LiteralPath "c:\\users\\ada\\shop\\my notes.txt"; Write-Output "done"',
      ['my notes.txt'],
    ],
    ['Remove-Item -Path a, "b,c" -ErrorAction SilentlyContinue', ['a', 'b,c']],
    ['Remove-Item -Rec -Confirm:$false "old\\"', ['old']],
    ['rm -r -fo old', ['old']],
    ['rm -Recurse -Force old -EA 0', ['old']],
    ['rm -rf /c/Users/Ada/shop/old 2>/dev/null', ['old']],
    ['ri a; del b; erase c', ['a', 'b', 'c']],
    ['cmd /c "rd /s /q old & del /f /q src\\a.ts 2>nul"', ['old', 'src/a.ts']],
    ['if exist old rmdir /s /q old', ['old']],
    ['if (Test-Path old) { Remove-Item old -Recurse } else { "none" }', ['old']],
    ['Set-Location src; if ($?) { Remove-Item a.ts }', ['src/a.ts']],
    ['Push-Location src; Pop-Location; Remove-Item a', ['a']],
    ['$p = Join-Path $PWD "a.txt"\nRemove-Item `\n  $p', ['a.txt']],
    ['$files = @("a", "b"); foreach ($f in $files) { Remove-Item $f }', ['a', 'b']],
    ['"a","b" | ForEach-Object { Remove-Item $_ }', ['a', 'b']],
    ['Get-ChildItem logs -Filter *.log | Remove-Item', ['logs/*.log']],
    [
      'Get-ChildItem -Recurse -Include *.bak | Where-Object { $_.Length -gt 0 } | Remove-Item -Force',
      ['**/*.bak'],
    ],
    ['try { [System.IO.File]::Delete("a.txt") } catch { Write-Host $_ }', ['a.txt']],
    ['powershell.exe -NoProfile -Command "Remove-Item \'a b.txt\'"', ['a b.txt']],
  ])('%j deletes %j', (command, paths) => {
    expect(stepOf(command)).toMatchObject({ deletes: true, deleted: paths });
  });

  it.each([
    ['Set-Content -Path a.txt -Value "x; Remove-Item b" -Encoding utf8', ['a.txt']],
    ["@'\nRemove-Item b\n'@ | Out-File -FilePath src\\a.ts", ['src/a.ts']],
    ['Add-Content a.txt "more"', ['a.txt']],
    ["(Get-Content a.txt -Raw) -replace 'x', 'y' | Set-Content a.txt", ['a.txt']],
    ['New-Item -ItemType File -Path src -Name a.ts', ['src/a.ts']],
    ['Copy-Item a.txt -Destination backup\\', ['backup/a.txt']],
    ['Rename-Item src\\a.ts b.ts', ['src/a.ts', 'src/b.ts']],
    ['move /y a.txt docs', ['a.txt', 'docs/a.txt']],
    ['npm test *> out.log', ['out.log']],
    ['[IO.File]::WriteAllText("$PWD\\a.txt", $text)', ['a.txt']],
    ['Invoke-WebRequest -Uri https://example.invalid/a -OutFile a.zip', ['a.zip']],
  ])('%j changes %j', (command, paths) => {
    expect(stepOf(command)).toMatchObject({ deletes: false, changed: paths });
    expect(stepOf(command).unclear).toBeUndefined();
  });

  it.each([
    'git --version 2>$null',
    'where.exe node >NUL 2>&1',
    'npm.cmd test 2>&1 | Select-Object -Last 20',
    '$env:CI = "true"; & "C:\\Program Files\\nodejs\\npx.cmd" vitest run; exit $LASTEXITCODE',
    'New-Item -ItemType Directory -Force -Path out | Out-Null',
    'Remove-Item old -Recurse -WhatIf',
    'Write-Host "Remove-Item a" # Remove-Item b',
    'Set-Content "$env:TEMP\\a.txt" x; Remove-Item "$env:TEMP\\a.txt"',
    'Remove-Item C:\\Users\\Ada\\AppData\\Local\\Temp\\opencode\\a.py',
    'Remove-Item Env:DEBUG',
    'Get-Process node -ErrorAction SilentlyContinue | Stop-Process -Force; Start-Sleep -Seconds 2',
    'Start-Process -FilePath "npm.cmd" -ArgumentList "run","dev" -WindowStyle Hidden',
    '$r = Invoke-RestMethod -Uri http://example.invalid -Headers @{ Accept = "text/plain"; Key = $k }; $r | ConvertTo-Json',
    'Get-ChildItem | Select-Object Name, @{n="KB";e={[math]::Round($_.Length / 1KB)}} | Format-Table -AutoSize',
    '$n=0; for ($i = 0; $i -lt 3; $i++) { $n += $i }; "Total: $n"',
    'git log @{u}..HEAD; git commit -m "Say `"hi`" > there"',
  ])('%j is understood, and changes nothing', (command) => {
    const { changes, unclear } = stepOf(command);
    expect([changes, unclear]).toEqual([false, undefined]);
  });

  it.each([
    'Get-ChildItem -LiteralPath "C:\\Users\\Ada\\shop" -Directory | Select-Object Name',
    '(Get-Content a.txt).Count',
    '$lines = Get-Content a.txt; $lines[10..20]',
    'Test-Path src',
    'dir /b src',
    'type a.txt',
  ])('%j reads', (command) => {
    expect(stepOf(command).reads).toBe(true);
  });

  it.each([
    'Invoke-Cleanup -All',
    '.\\deploy.ps1',
    '(Get-Item a).Delete()',
    'pwsh -File tidy.ps1',
    '& $tool x',
  ])('%j is not understood', (command) => {
    expect(stepOf(command).unclear).toBe('program');
  });

  it.each([
    ['Get-Content src\\a.ts -TotalCount 20', ['read']],
    ['gc a.txt | select -First 5', ['read']],
    ['Select-String -Path src\\*.ts -Pattern vat', ['grep']],
    ['findstr /s /i vat *.ts', ['grep']],
    ['Get-ChildItem -Recurse -Filter *.ts', ['glob']],
    ['Get-ChildItem src -Recurse | Select-String vat', ['grep']],
    ["(Get-Content a) -replace 'x','y' | Set-Content a", ['edit']],
    ['Set-Content a.txt hello', ['write']],
    ['"hello" | Out-File a.txt', ['write']],
    ['Get-ChildItem src', []],
    ['Get-Content app.log -Wait', []],
    ['npm test | Select-String fail', []],
    ['npm test | Out-File test.log', []],
  ])('%j stands in for %j', (command, tools) => {
    const { violations } = judge('tool-usage', [bash(command)], {}, ON_WINDOWS);
    expect(violations.map(({ message }) => /the (\w+) tool/.exec(message)?.[1])).toEqual(tools);
  });

  it('is listed and shown in its own words', () => {
    const events = [bash('Get-Content a.txt -Raw')];
    expect(judge('tool-usage', events).violations[0].message).toContain('`Get-Content a.txt -Raw`');
    expect(judge('tool-usage', events, { allow: ['Get-Content'] }).violations).toEqual([]);
  });

  it('survives broken and deeply nested source', () => {
    const piece = fc.constantFrom(...'del x " \' $( ( ) { } | & && @" ` , > $a= foreach \n'.split(' '));
    const first = (source: string) => commandText(commandsOf(`del first\n${source}`, '.', true)[0]);
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 30 }), fc.constantFrom('', ' '), (pieces, gap) => {
        expect(first(`;${pieces.join(gap)}`)).toBe('del first');
      }),
      { seed: 1, numRuns: 500 },
    );
    for (const opening of ['(', '"$(', '$a = ', 'foreach ($a in (1,2)) {', 'foreach ($a in ', 'if exist a '])
      expect(first(opening.repeat(5000))).toBe('del first');
  });
});

describe('on any system', () => {
  it.each([
    ['rtk git status', 'git status'],
    ['rtk -u read a.ts', 'cat a.ts'],
    ['rtk proxy rm x', 'rm x'],
    ['rtk test npm test', 'npm test'],
    ['rtk lint src', 'eslint src'],
    ['dotenv -e .env -- conda run -n shop pytest', 'pytest'],
    ['pwsh -c "Remove-Item x"', 'Remove-Item x'],
  ])('%j runs %j', (source, text) => {
    expect(commandsOf(source).map(commandText)).toEqual([text]);
  });

  it("knows cmd's own names", () => {
    expect(commandsOf('dir /b & del /q src\\a.ts')).toMatchObject([
      { name: 'ls' },
      { name: 'rm', args: ['src\\a.ts'] },
    ]);
  });

  it('takes a quoted cmdlet for text, and a program with a like name for a program', () => {
    expect(commandsOf('grep "; Remove-Item" a\\ b')[0].args).toEqual(['; Remove-Item', 'a b']);
    expect(commandsOf('get-data --all; format-code src').filter(isUnderstood)).toEqual([]);
  });
});

import { describe, expect, it } from 'vitest';
import { reportsFailure } from '../../src/timeline/language/reports.js';

const OUTPUT = `
> shop@1.0.0 lint
> eslint src/index.js

✓ menu.test.js
src/shop.js:3:15 'vatRate' no-magic-number
src/cart.ts(8,2): TS2345 priceOf wanted 20, saw 19`;

const linesOf = (text: string): string[] => text.trim().split(/\n\s*/);

describe('a natural report of a failure (model-labelled)', () => {
  it.each(
    linesOf(`
      The linter flagged a bare number, so I am giving it a name.
      ESLint is unhappy about the constant.
      Lint failed.
      11 of 12 tests pass.
      The linter flagged a bare number in all three files.
      priceOf ignores the coupon.
      There's a bare number in src/shop.js.
      mypy reports two things in the cart.
      The type checker caught a stray argument.
      Lint turned up one thing. Let me tidy it.
      There's a typo in the import path.
      The loop is off by one.
      That variable is never used.
      The helper isn't exported.
      It returns a string instead of a number.
      Found the culprit: a stale snapshot.
      No lint errors and one test failed.
      shop.js has a bare 19 in it, so I'll name it.
      I see that priceOf gives 19.
      vatRate is a magic literal.
      That's TS2345. Let me cast it.
      Let me deal with no-magic-number.
      El linter señala un número suelto.
      Falta un punto y coma.
      Le linter a relevé un nombre magique.
      Der Linter bemängelt eine nackte Zahl.
      Линтер ругается на число.
      shop.js enthält eine nackte Zahl.
      テストが失敗しました。修正します。
      测试未通过，我来修复。
      테스트가 실패했습니다.`),
  )('is %j', (text) => {
    expect(reportsFailure(text, OUTPUT)).toBe(true);
  });

  it.each(
    linesOf(`
      Let me fix that.
      Now I'll update the file.
      Now I'll update shop.js.
      I'll set vatRate to 20.
      Updating priceOf to 20.
      Let me see what the linter found.
      I ran the linter and I found the file.
      The linter found nothing.
      The linter didn't flag anything.
      The tests report success.
      Lint passes.
      12/12 tests pass.
      The linter reports that all is well.
      I'll add a warning to the README.
      Fix the number in shop.js
      shop.js looks fine.
      Next up: shop.js.
      menu.test.js has three cases.
      index.js has the entry point.
      No errors or warnings.
      The code is error-free.
      Let me check for errors.
      Voy a actualizar shop.js.
      Je modifie shop.js.
      Ich ändere jetzt shop.js.
      Der Linter meldet keine Fehler.
      shop.js を更新します。
      エラーはありません。
      没有错误。
      오류가 없습니다.`),
  )('is not %j', (text) => {
    expect(reportsFailure(text, OUTPUT)).toBe(false);
  });
});

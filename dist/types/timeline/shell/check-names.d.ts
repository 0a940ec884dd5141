/** What a task or a script of this name checks. `test:ci` and `run_tests` are `test`, and `test:e2e` is `e2e`. */
export declare function subjectNamed(name: string): string | undefined;
/** A script that holds some of the tests, such as `test/cart.js` or `test_cart.py`. */
export declare function isTestFile(path: string): boolean;

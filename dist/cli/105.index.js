export const id = 105;
export const ids = [105];
export const modules = {

/***/ 4044:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   r: () => (/* binding */ readDocuments)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8602);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2765);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7683);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8606);






const MAX_FILE_BYTES = 10 * 2 ** 20;
/** Outside comments. Western words never have four letters in a row that are not ASCII; Cyrillic and CJK ones do. */
const NOT_WESTERN = /^[^#]*?[^\0-\x7f\xa0\u2013\u2014\u2026\u201c\u201d\u201e\u2018\u2019]{4}/;
/** The documents of a YAML or JSON file. What is wrong with it goes to the reader's problems. */
function readDocuments(path, reader) {
    let bytes;
    try {
        bytes = readBounded(path);
    }
    catch (error) {
        reader.error(1, `The file cannot be read: ${(0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}.`);
        return [];
    }
    let text = (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(bytes).replace(/\r+\n?/g, (ends) => '\n'.repeat(ends.endsWith('\n') ? 1 : ends.length));
    if (!checkEncoding(bytes, text, reader))
        return [];
    if (/\.jsonc?$/i.test(path))
        text = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutComments */ .f)(text);
    return (0,_yaml_js__WEBPACK_IMPORTED_MODULE_5__/* .parseDocuments */ .eV)(text, (line, message) => reader.error(line, message));
}
/** False when the text cannot be what was written. A file does not say which code page it is in. */
function checkEncoding(bytes, text, reader) {
    const lineOf = (pattern) => text.split('\n').findIndex((line) => pattern.test(line)) + 1;
    if (text.includes('\0'))
        return reader.error(lineOf(/\0/), 'The file is not text: it holds zero bytes.') ?? false;
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return true;
    const encoding = (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .encodingOf */ .P$)(bytes);
    const remedy = 'Save the file as UTF-8.';
    if (encoding === 'utf-8')
        reader.warn(lineOf(/\ufffd/), `A character here is not UTF-8 and was lost. ${remedy}`);
    if (encoding !== 'windows-1252')
        return true;
    const foreign = lineOf(NOT_WESTERN);
    if (foreign > 0)
        reader.error(foreign, `This text is in a code page that cannot be told from its bytes. ${remedy}`);
    else
        reader.warn(lineOf(/[^\0-\x7f]/), `This text is not UTF-8, so it was read as Windows-1252. ${remedy}`);
    return foreign === 0;
}
function readBounded(path) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path);
    if (!stats.isFile())
        throw new Error('it is not a regular file');
    if (stats.size > MAX_FILE_BYTES)
        throw new Error(`it is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path);
}


/***/ }),

/***/ 2056:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}


/***/ }),

/***/ 8602:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ withoutComments),
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/** Undefined for text that is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
const [QUOTE, BACKSLASH, SLASH, STAR, LINE_END] = Buffer.from('"\\/*\n');
/** Blanks the comments and keeps the lines. A regular expression overflows the stack on a long string. */
function withoutComments(json) {
    const bytes = Buffer.from(json);
    let inString = false;
    for (let at = 0; at < bytes.length; at++) {
        const [byte, next] = [bytes[at], bytes[at + 1]];
        if (byte === QUOTE)
            inString = !inString;
        else if (byte === LINE_END)
            inString = false;
        else if (inString && byte === BACKSLASH)
            at++;
        else if (!inString && byte === SLASH && (next === SLASH || next === STAR)) {
            const found = bytes.indexOf(next === STAR ? '*/' : '\n', at + 2);
            const last = found < 0 ? bytes.length - 1 : found + Number(next === STAR);
            for (let each = at; each <= last; each++)
                if (bytes[each] !== LINE_END)
                    bytes[each] = 0x20;
            at = last;
        }
    }
    return bytes.toString();
}


/***/ }),

/***/ 9739:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ Reader)
/* harmony export */ });
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(333);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9308);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5995);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(198);
/* harmony import */ var _suggestion_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8856);
/* harmony import */ var _written_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(681);






const START = Symbol('start');
/**
 * Reads what a user wrote by a schema of clean values, and collects every problem of one source with its line.
 * A part that is wrong is reported and left out, so that the rest can still be checked.
 */
class Reader {
    file;
    wording;
    errors = [];
    warnings = [];
    lines = new WeakMap();
    values = 0;
    /** For messages, `spell` gives a schema's key as users write it, and `label` makes that a sentence's subject. */
    constructor(file, wording = {}) {
        this.file = file;
        this.wording = wording;
    }
    error(line, message) {
        this.errors.push({ file: this.file, line, message });
    }
    warn(line, message) {
        this.warnings.push({ file: this.file, line, message });
    }
    /** Counts values that are about to be made, which can be far more than were written. False past the limit. */
    mayMake(count, line) {
        const wasWithin = this.values <= _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_VALUES */ .Ex;
        this.values += count;
        if (this.values <= _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_VALUES */ .Ex)
            return true;
        const what = (0,_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .moreThan */ .xF)(_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_VALUES */ .Ex, 'values');
        if (wasWithin)
            this.error(line, `With shared keys copied into each case, the file has ${what}.`);
        return false;
    }
    /** The line of a key or an item of something that `read` returned. */
    lineOf(container, key) {
        const lines = this.lines.get(container);
        return lines?.get(key) ?? lines?.get(START) ?? 1;
    }
    read(schema, written, name = '') {
        return this.value(schema, written, name);
    }
    value(wrapped, written, name) {
        const schema = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .unwrap */ .oA)(wrapped);
        const errors = this.errors.length;
        let value;
        switch (schema.type) {
            case 'union':
                value = this.value((0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .chooseOption */ .L5)(schema, written), written, name);
                break;
            case 'object':
                value = this.object(schema, written, name);
                break;
            case 'array':
                value = this.list(schema, written, name);
                break;
            case 'record':
                value = this.record(schema, written, name);
                break;
            case 'unknown':
                return (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .formOf */ .QU)(schema) === 'written' ? written : (0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .plainValue */ ._y)(written);
            default:
                return this.scalar(schema, (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .formOf */ .QU)(schema) === 'sentence' ? (0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .asSentence */ .KG)(written) : written, name);
        }
        if (!schema.def.checks?.length || this.errors.length > errors)
            return value;
        const issue = schema.safeParse(value).error?.issues[0];
        return issue ? this.error(written.line, `${this.label(name)} ${(0,_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .explainIssue */ .Jp)(issue, '')}`) : value;
    }
    scalar(schema, written, name) {
        if (written.kind !== 'scalar') {
            const due = schema.type === 'string' ? 'text' : 'a single value';
            const hint = due === 'text' ? ' Put text that holds ": " or starts with "[" or "{" in quotes.' : '';
            return this.error(written.line, `${this.label(name)} must be ${due}, not ${(0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .describeWritten */ .hD)(written)}.${hint}`);
        }
        const reading = (0,_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .readScalar */ .$t)(schema, written);
        if ('error' in reading)
            return this.error(written.line, `${this.label(name)} ${reading.error}`);
        if (reading.warning)
            this.warn(written.line, `${this.label(name)} ${reading.warning}`);
        return reading.value;
    }
    list(schema, written, name) {
        const element = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .unwrap */ .oA)(schema.element);
        const values = [];
        const lines = this.track(values, written);
        let count = 0;
        for (const item of (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .itemsOf */ .S3)(written, element)) {
            if (++count > _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_ITEMS */ ._5)
                this.error(item.line, `${this.label(name)} has ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .moreThan */ .xF)(_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_ITEMS */ ._5, 'items')}.`);
            if (count > _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_ITEMS */ ._5 || !this.mayMake(1, item.line))
                break;
            const value = (0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .isEmpty */ .Im)(item) && !isText(element, item) ? undefined : this.value(element, item, name);
            if (value !== undefined)
                lines.set(values.push(value) - 1, item.line);
        }
        return values;
    }
    record(schema, written, name) {
        if (written.kind !== 'map')
            return this.notKeys(written, name);
        const values = {};
        const lines = this.track(values, written);
        for (const { key: text, line, value: item, inherited } of written.entries) {
            const key = this.value(schema.keyType, { kind: 'scalar', line, value: text, text }, name);
            if (typeof key !== 'string' || (inherited && lines.has(key)))
                continue;
            if (lines.has(key))
                this.repeated(text, line, lines.get(key));
            lines.set(key, line);
            const value = this.value(schema.valueType, item, `${name}.${key}`);
            // An assignment would not do for the key `__proto__`.
            const property = { value, enumerable: true, writable: true, configurable: true };
            if (value !== undefined)
                Object.defineProperty(values, key, property);
        }
        return values;
    }
    object(schema, given, name) {
        let written = given;
        if ((0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .isEmpty */ .Im)(given))
            written = { kind: 'map', line: given.line, entries: [] };
        else if (given.kind === 'scalar')
            written = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .expandShorthand */ .uC)(schema, given);
        if (written?.kind !== 'map')
            return this.notKeys(given, name);
        const { names, required, defaulted } = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)(schema);
        const values = {};
        const lines = this.track(values, written);
        const reported = new Set();
        for (const entry of written.entries) {
            const key = names.get((0,_suggestion_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)(entry.key));
            if (key === undefined)
                reported.add(this.unknownKey(entry, schema, name));
            else if (lines.has(key)) {
                if (!entry.inherited)
                    this.repeated(entry.key, entry.line, lines.get(key));
            }
            else {
                lines.set(key, entry.line);
                if (isUnset(entry.value, schema.shape[key], required.includes(key)))
                    continue;
                const value = this.value(schema.shape[key], entry.value, name ? `${name}.${key}` : key);
                if (value === undefined)
                    reported.add(key);
                else
                    values[key] = value;
            }
        }
        for (const key of defaulted)
            values[key] ??= schema.shape[key].def.defaultValue;
        const missing = required.filter((key) => values[key] === undefined);
        for (const key of missing) {
            if (!reported.has(key))
                this.error(written.line, `${this.label(name)} needs the key "${key}".`);
        }
        return missing.length > 0 ? undefined : values;
    }
    /** Returns the key that was probably meant. */
    unknownKey({ key, line, anchored }, schema, name) {
        if (schema.def.catchall || key === '$schema')
            return undefined;
        const unknown = `Unknown key ${(0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .A0)(key)}${name && ` in ${this.label(name)}`}`;
        const likely = (0,_suggestion_js__WEBPACK_IMPORTED_MODULE_3__/* .nearMiss */ .bi)(key, Object.keys(schema.shape));
        const parent = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(key, schema);
        if (likely)
            this.error(line, `${unknown}. Did you mean "${this.wording.spell?.(likely) ?? likely}"?`);
        else if (parent)
            this.warn(line, `${unknown}: it is not checked. It belongs under "${parent}".`);
        else if (!anchored)
            this.warn(line, `${unknown}: it is not checked and has no effect.`);
        return likely;
    }
    label(name) {
        const { spell, label = _written_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .A0 } = this.wording;
        return label(spell?.(name) ?? name);
    }
    repeated(key, line, first) {
        this.error(line, `The key ${(0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .A0)(key)} is given twice: here and, in another spelling, on line ${first}.`);
    }
    notKeys(written, name) {
        const subject = name ? this.label(name) : 'The file';
        return this.error(written.line, `${subject} must be a map of keys, not ${(0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .describeWritten */ .hD)(written)}.`);
    }
    track(container, { line }) {
        const lines = new Map([[START, line]]);
        this.lines.set(container, lines);
        return lines;
    }
}
/** In a list of texts, such as what a file must not contain, `null` is a word like any other. */
function isText(schema, written) {
    return (schema.type === 'string' && !(0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .formOf */ .QU)(schema) && written.kind === 'scalar' && /^null$/i.test(written.text));
}
/** An empty key is an absent one. So is `""`, unless empty text is a value there. */
function isUnset(written, schema, required) {
    if ((0,_written_js__WEBPACK_IMPORTED_MODULE_4__/* .isEmpty */ .Im)(written))
        return true;
    return !required && written.kind === 'scalar' && !written.text.trim() && !schema.safeParse('').success;
}


/***/ }),

/***/ 7683:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P$: () => (/* binding */ encodingOf),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);


/** By the byte-order mark, else by the zero bytes of a first ASCII character. What is not UTF-8 is a guess. */
function encodingOf(bytes) {
    const [first, second, third, fourth] = bytes;
    if (first === 0 && second === 0 && (third === 0 || third === 0xfe) && fourth)
        return 'utf-32be';
    if (first && (second === 0 || second === 0xfe) && third === 0 && fourth === 0)
        return 'utf-32le';
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        return 'utf-16be';
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) || (first === 0xef && second === 0xbb && third === 0xbf))
        return 'utf-8';
    // A few bytes that were pasted in from elsewhere do not change what the rest is.
    const asUtf8 = new TextDecoder().decode(bytes);
    const count = (characters) => asUtf8.match(characters)?.length ?? 0;
    return count(/[^\0-\x7f\ufffd]/g) >= count(/\ufffd/g) ? 'utf-8' : 'windows-1252';
}
/** The text of a file as people save it, without a byte-order mark. Line ends are kept. */
function decodeText(bytes) {
    const encoding = encodingOf(bytes);
    if (encoding === 'utf-8')
        return new TextDecoder().decode(bytes);
    if (encoding === 'utf-32le' || encoding === 'utf-32be')
        return decodeUtf32(bytes, encoding === 'utf-32le');
    // Without `stream`, some versions of Node read Windows-1252 as Latin-1 and lose quotes, dashes and the euro.
    const decoder = new TextDecoder(encoding);
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
function readText(path) {
    return decodeText((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path));
}
function decodeUtf32(bytes, littleEndian) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    let text = '';
    for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
        const code = view.getUint32(offset, littleEndian);
        if (offset > 0 || code !== 0xfeff)
            text += String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
    }
    return text;
}


/***/ }),

/***/ 8606:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  eV: () => (/* binding */ parseDocuments)
});

// UNUSED EXPORTS: MAX_ALIASES, MAX_EXPANDED_BYTES

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/src/input/limits.js
var limits = __webpack_require__(9308);
// EXTERNAL MODULE: ./build/src/input/written.js
var written = __webpack_require__(681);
;// CONCATENATED MODULE: ./build/src/input/yaml-tokens.js


const MAX_NESTING = 64;
const TOO_DEEP = `Values are nested more than ${MAX_NESTING} levels deep.`;
/** Ends the reading of a file. */
class Refusal extends Error {
    line;
    constructor(line, message) {
        super(message);
        this.line = line;
    }
}
const SPLIT = 'Split it into several files.';
/** The lexer's own signals, which stand for no text. */
const MARKS = [dist/* CST */.DB.SCALAR, dist/* CST */.DB.DOCUMENT, dist/* CST */.DB.FLOW_END];
/** Feeds the parser by hand, to refuse what is too deep or too long before anything is built from it. */
function* tokensOf(text, counter) {
    refuseBulk(text);
    const parser = new dist/* Parser */.iX(counter.addNewLine);
    const refusal = (message) => new Refusal(counter.lineStarts.length, message);
    let [documents, faults] = [0, 0];
    counter.addNewLine(0);
    for (const lexeme of new dist/* Lexer */.JG().lex(text)) {
        for (const token of parser.next(lexeme)) {
            yield token;
            if (token.type === 'document' && ++documents >= limits/* MAX_ITEMS */._5)
                throw refusal(`The file has ${(0,limits/* moreThan */.xF)(limits/* MAX_ITEMS */._5, 'documents')}. ${SPLIT}`);
            // Each becomes an error of the file, and only the first is shown.
            if (token.type === 'error' && ++faults > limits/* MAX_PROBLEMS */.aZ)
                return;
        }
        if (parser.stack.length > MAX_NESTING + 2)
            throw refusal(TOO_DEEP);
        const open = parser.stack.at(-1);
        // The parser keeps an empty item ready after the last.
        if (open && 'items' in open && open.items.length > limits/* MAX_ITEMS */._5 + 1)
            throw refusal(`A list or a map has ${(0,limits/* moreThan */.xF)(limits/* MAX_ITEMS */._5, 'items')}.`);
    }
    yield* parser.end();
}
/** Only counts, so it takes no memory. */
function refuseBulk(text) {
    if (text.length <= limits/* MAX_LINES */.xg)
        return;
    if (lineAt(text, text.length - 1) > limits/* MAX_LINES */.xg)
        throw new Refusal(limits/* MAX_LINES */.xg + 1, `The file has ${(0,limits/* moreThan */.xF)(limits/* MAX_LINES */.xg, 'lines')}. ${SPLIT}`);
    if (text.length <= limits/* MAX_TOKENS */.S0)
        return;
    let [tokens, depth, offset] = [0, 0, 0];
    for (const lexeme of new dist/* Lexer */.JG().lex(text)) {
        if (MARKS.includes(lexeme))
            continue;
        if (lexeme === ']' || lexeme === '}')
            depth--;
        if ((lexeme === '[' || lexeme === '{') && ++depth > MAX_NESTING + 2)
            throw new Refusal(lineAt(text, offset), TOO_DEEP);
        if (!/^[ \t\n]*$/.test(lexeme) && ++tokens > limits/* MAX_TOKENS */.S0) {
            const what = (0,limits/* moreThan */.xF)(limits/* MAX_TOKENS */.S0, 'keys, values, comments and punctuation marks');
            throw new Refusal(lineAt(text, offset), `The file has ${what}. ${SPLIT}`);
        }
        offset += lexeme.length;
    }
}
function lineAt(text, offset) {
    let line = 1;
    for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1))
        line++;
    return line;
}

;// CONCATENATED MODULE: ./build/src/input/yaml.js




const MAX_ALIASES = 50_000;
const MAX_EXPANDED_BYTES = 64 * 2 ** 20;
/** What a value counts for beside its text, so that many small ones reach the limit too. */
const BYTES_PER_VALUE = 32;
/** The documents of a YAML or JSON text, with aliases and merge keys resolved. Empty and broken ones are left out. */
function parseDocuments(text, report) {
    const counter = new dist/* LineCounter */.HN();
    const lineAt = (offset) => Math.max(1, counter.linePos(offset).line);
    const tree = new TreeBuilder(lineAt, report);
    const documents = [];
    const end = text.trimEnd().length;
    let broken = 0;
    try {
        for (const document of newComposer().compose(tokensOf(text, counter), true, text.length)) {
            // Errors after the first are mostly its echoes.
            const error = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
            if (error)
                report(lineAt(Math.min(error.pos[0], end)), explain(error, text));
            else
                documents.push(tree.build(document.contents, 1).written);
            if (error && ++broken > limits/* MAX_PROBLEMS */.aZ)
                throw new Refusal(lineAt(document.range[0]), `The file has ${(0,limits/* moreThan */.xF)(limits/* MAX_PROBLEMS */.aZ, 'broken documents')}.`);
        }
    }
    catch (error) {
        if (!(error instanceof Refusal))
            throw error;
        report(error.line, error.message);
        return [];
    }
    return documents.filter((document) => !(0,written/* isEmpty */.Im)(document));
}
const MAX_FAULTS_IN_DOCUMENT = 20;
function newComposer() {
    // The library's own search for repeated keys is quadratic, and names only one of the two lines.
    const composer = new dist/* Composer */.Dk({ uniqueKeys: false, merge: false, schema: 'core', resolveKnownTags: false });
    // It keeps an `Error` with a stack for each fault, of which one text can hold millions, and has no option for that.
    const faults = composer;
    const keep = faults.onError;
    faults.onError = (source, code, message, isWarning) => {
        if ((isWarning ? faults.warnings : faults.errors).length < MAX_FAULTS_IN_DOCUMENT)
            keep(source, code, message, isWarning);
    };
    return composer;
}
const HINTS = {
    BLOCK_AS_IMPLICIT_KEY: 'Put text that holds ": " in quotes, or check the indentation.',
    BAD_DQ_ESCAPE: 'Inside double quotes a backslash starts an escape: use single quotes.',
    BAD_SCALAR_START: 'Put the text in quotes.',
    TAG_RESOLVE_FAILED: 'Put text that starts with "!" in quotes.',
};
/** Causes that show in the line itself, which the parser's own words would hide. */
const CAUSES = [
    [/^ *\t/, 'a tab is used as indentation. Use spaces.'],
    [/^(<{7} |={7}$|>{7} )/, 'the file holds the markers of a merge conflict.'],
    [/^ *```/, 'remove the Markdown fence (```) around it.'],
    [/^ *\xa0|[:-]\xa0/, 'a no-break space stands where a space is due. Type the spaces of this line again.'],
];
function explain({ code, message, pos }, text) {
    const start = text.lastIndexOf('\n', pos[0]) + 1;
    const [line = ''] = text.slice(start, start + 200).split('\n');
    const cause = CAUSES.find(([sign]) => sign.test(line))?.[1];
    return `Invalid YAML: ${cause ?? `${message.slice(0, 200).replace(/\s+/g, ' ')}. ${HINTS[code] ?? ''}`}`.trimEnd();
}
/** An alias shares its anchor's tree, and counts for its whole size. */
class TreeBuilder {
    lineAt;
    report;
    anchors = new Map();
    aliases = 0;
    bytes = 0;
    constructor(lineAt, report) {
        this.lineAt = lineAt;
        this.report = report;
    }
    build(value, parentLine) {
        const node = value;
        const line = node?.range ? this.lineAt(node.range[0]) : parentLine;
        if ((0,dist/* isAlias */.Vj)(node))
            return this.follow(node.source, line);
        const before = this.bytes;
        let height = 0;
        const child = (item, itemLine) => {
            const measured = this.build(item, itemLine);
            height = Math.max(height, measured.height + 1);
            return measured.written;
        };
        let written;
        if ((0,dist/* isMap */.jh)(node))
            written = { kind: 'map', line, entries: this.entries(node, line, child) };
        else if ((0,dist/* isSeq */.oP)(node))
            written = { kind: 'list', line, items: node.items.map((item) => child(item, line)) };
        else if ((0,dist/* isScalar */.jn)(node)) {
            written = { kind: 'scalar', line, value: node.value, text: node.source ?? '' };
        }
        else
            written = { kind: 'scalar', line, value: null, text: '' };
        if (height > MAX_NESTING)
            throw new Refusal(line, TOO_DEEP);
        this.count(BYTES_PER_VALUE + (written.kind === 'scalar' ? written.text.length : 0), line);
        const measured = { written, height, bytes: this.bytes - before };
        if (node?.anchor)
            this.anchors.set(node.anchor, measured);
        return measured;
    }
    follow(name, line) {
        const target = this.anchors.get(name);
        if (!target) {
            const hint = 'If it is text or a glob, put it in quotes.';
            throw new Refusal(line, `The alias ${(0,written/* quote */.A0)(`*${name}`)} has no complete anchor before it. ${hint}`);
        }
        if (++this.aliases > MAX_ALIASES)
            throw new Refusal(line, `The file has more than ${MAX_ALIASES} aliases.`);
        this.count(target.bytes, line);
        return target;
    }
    count(bytes, line) {
        this.bytes += bytes;
        if (this.bytes <= MAX_EXPANDED_BYTES)
            return;
        throw new Refusal(line, `With its aliases expanded, the file is over ${MAX_EXPANDED_BYTES / 2 ** 20} MiB.`);
    }
    entries(map, mapLine, child) {
        const entries = new Map();
        const merged = [];
        for (const pair of map.items) {
            const key = child(pair.key, mapLine);
            const anchorsBefore = this.anchors.size;
            const value = child(pair.value, key.line);
            const first = key.kind === 'scalar' ? entries.get(key.text) : undefined;
            if (key.kind !== 'scalar') {
                this.report(key.line, 'A key must be text. Put a value that starts with "{" or "[" in quotes.');
            }
            else if (key.text.startsWith('\xa0')) {
                this.report(key.line, 'A no-break space is used as indentation. Type the spaces of this line again.');
            }
            else if (key.text === '<<')
                merged.push(...(value.kind === 'list' ? value.items : [value]));
            else if (first) {
                this.report(key.line, `The key ${(0,written/* quote */.A0)(key.text)} is given twice: here and on line ${first.line}.`);
            }
            else {
                const anchored = this.anchors.size > anchorsBefore;
                entries.set(key.text, { key: key.text, line: key.line, value, anchored });
            }
        }
        for (const source of merged) {
            if (source.kind !== 'map')
                this.report(source.line, 'The merge key "<<" takes a map of keys.');
            for (const entry of source.kind === 'map' ? source.entries : []) {
                if (!entries.has(entry.key))
                    entries.set(entry.key, { ...entry, inherited: true });
            }
        }
        return [...entries.values()];
    }
}


/***/ }),

/***/ 9883:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TV: () => (/* binding */ isExecutable),
/* harmony export */   aY: () => (/* binding */ findOnPath),
/* harmony export */   oe: () => (/* binding */ searchPath),
/* harmony export */   qi: () => (/* binding */ requireProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2765);



function isExecutable(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
function searchPath(env = process.env) {
    return (env.PATH ?? '').split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).filter(node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute);
}
function findOnPath(name, env = process.env) {
    return searchPath(env)
        .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))
        .find(isExecutable);
}
/** `provider` is the system package that has it. */
function requireProgram(name, provider) {
    if (findOnPath(name))
        return;
    throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${name} is needed to make workspaces, and is not on PATH.\nInstall it, as with \`apt-get install ${provider}\` or \`apk add ${provider}\`. In a container job, add it to the image.`);
}


/***/ }),

/***/ 6190:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F5: () => (/* binding */ roundScore),
/* harmony export */   Wf: () => (/* binding */ rounded),
/* harmony export */   i2: () => (/* binding */ mean),
/* harmony export */   uw: () => (/* binding */ scoreOf)
/* harmony export */ });
/** The passed weight over the total weight, from 0 to 100. Checks that all weigh nothing count equally. */
function scoreOf(checks) {
    if (checks.length === 0)
        return null;
    const weighted = checks.some((check) => check.weight > 0);
    let total = 0;
    let met = 0;
    for (const check of checks) {
        const weight = weighted ? check.weight : 1;
        total += weight;
        if (check.passed)
            met += weight;
    }
    return roundScore((met / total) * 100);
}
/** Drops the noise of floating point, which would put an exact 75 below a threshold of 75. */
function roundScore(score) {
    return Math.round(score * 1e6) / 1e6;
}
function mean(values) {
    const known = values.filter((value) => value !== null);
    return known.length === 0 ? null : known.reduce((sum, value) => sum + value, 0) / known.length;
}
function rounded(value) {
    return value === null ? null : Math.round(value * 10) / 10;
}


/***/ }),

/***/ 5612:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ab: () => (/* binding */ isConfigFileName),
/* harmony export */   g2: () => (/* binding */ CONFIG_FILE),
/* harmony export */   "if": () => (/* binding */ findConfigFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _input_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6454);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2765);
/* harmony import */ var _input_written_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(681);





const CONFIG_FILE = 'opencode-eval.yaml';
function isConfigFileName(name) {
    return /^opencode-eval\.(ya?ml|json)$/i.test(name);
}
/** The file that `config` names, from the current folder or the project; else the project's own, if it has one. */
function findConfigFile(project, config) {
    if (config) {
        const path = config.replaceAll('\\', '/');
        const found = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(project, path)].find((candidate) => (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(candidate));
        if (!found)
            throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`The config file ${(0,_input_written_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .A0)(config)} does not exist.`);
        return found;
    }
    const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(project).filter(isConfigFileName).sort();
    if (names.length > 1)
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`The project has both ${names.join(' and ')}. Keep one.`);
    return names[0] && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(project, names[0]);
}


/***/ }),

/***/ 7491:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ loadSettings)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5491);
/* harmony import */ var _input_documents_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4044);
/* harmony import */ var _input_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6454);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2765);
/* harmony import */ var _input_reader_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9739);
/* harmony import */ var _input_shapes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(198);
/* harmony import */ var _input_suggestion_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8856);
/* harmony import */ var _input_written_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(681);
/* harmony import */ var _process_search_path_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9883);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5612);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(8951);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4456);














const layerSchema = zod__WEBPACK_IMPORTED_MODULE_12__/* .object */ .Ikc(Object.fromEntries(Object.entries(_schema_js__WEBPACK_IMPORTED_MODULE_11__/* .settingsSchema */ .d.shape).map(([key, field]) => [key, (0,_input_shapes_js__WEBPACK_IMPORTED_MODULE_6__/* .unwrap */ .oA)(field).optional()])));
const WORDING = {
    flag: { spell: _names_js__WEBPACK_IMPORTED_MODULE_13__/* .kebabCase */ .k, label: (name) => `--${name}` },
    input: { spell: _names_js__WEBPACK_IMPORTED_MODULE_13__/* .kebabCase */ .k, label: (name) => `The input "${name}"` },
    option: { label: (name) => `The option "${name}"` },
};
/**
 * What is given beats the config file, which beats the defaults. Paths become absolute: a given one from the
 * current folder, one in the file from the file's folder. Those that name a part of the project, as `suite`
 * does, stay relative to it.
 */
function loadSettings({ given, source, config, defaults }) {
    const givenReader = new _input_reader_js__WEBPACK_IMPORTED_MODULE_5__/* .Reader */ .m(`${source}s`, WORDING[source]);
    const fromGiven = readLayer((0,_input_written_js__WEBPACK_IMPORTED_MODULE_8__/* .writtenFrom */ .aG)(splitLists(given)), givenReader, process.cwd());
    const project = existingFolder(fromGiven.workingDirectory ?? defaults?.workingDirectory ?? '.');
    const path = (0,_config_file_js__WEBPACK_IMPORTED_MODULE_10__/* .findConfigFile */ ["if"])(project, config?.trim());
    const fileReader = new _input_reader_js__WEBPACK_IMPORTED_MODULE_5__/* .Reader */ .m(path ? (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathFrom */ .Iw)(project, path) : '', { spell: _names_js__WEBPACK_IMPORTED_MODULE_13__/* .kebabCase */ .k });
    const fromFile = path ? readConfig(path, fileReader) : {};
    if (givenReader.errors.length > 0) {
        const messages = givenReader.errors.map(({ message }) => message);
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz([...messages, ...fileReader.errors.map(_input_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .formatProblem */ .Vw)].join('\n'));
    }
    if (fileReader.errors.length > 0)
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz((0,_input_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .sortedProblems */ .ET)(fileReader.errors));
    const settings = _schema_js__WEBPACK_IMPORTED_MODULE_11__/* .settingsSchema */ .d.parse({ ...defaults, ...fromFile, ...fromGiven }, { jitless: true });
    settings.workingDirectory = existingFolder(settings.workingDirectory);
    const asked = { ...(config ? fromFile : {}), ...fromGiven };
    return { settings, asked, warnings: [...givenReader.warnings, ...fileReader.warnings] };
}
function existingFolder(path) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path);
    if (!(0,_input_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(folder)?.isDirectory())
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`The working-directory ${folder} is not a folder.`);
    return folder;
}
function readConfig(path, reader) {
    const [document, second] = (0,_input_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .readDocuments */ .r)(path, reader);
    if (second)
        reader.error(second.line, 'A config file holds one document. Remove the "---" above this line.');
    return document ? readLayer(document, reader, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) : {};
}
/** An input can only be text, so people write a list into it as `[a, b]` or as lines that start with a dash. */
function splitLists(given) {
    const lists = Object.entries(_schema_js__WEBPACK_IMPORTED_MODULE_11__/* .settingsSchema */ .d.shape).filter(([, field]) => (0,_input_shapes_js__WEBPACK_IMPORTED_MODULE_6__/* .unwrap */ .oA)(field).type === 'array');
    const names = lists.map(([name]) => name);
    const entries = Object.entries(given).filter(([, value]) => value !== undefined && value !== '');
    return Object.fromEntries(entries.map(([key, value]) => {
        if (typeof value !== 'string' || !(0,_input_suggestion_js__WEBPACK_IMPORTED_MODULE_7__/* .respell */ .an)(key, names))
            return [key, value];
        const items = /^\[([^[\]]*)\]$/.exec(value.trim())?.[1]?.split(',') ?? value.split(/\r?\n/);
        const bare = items.map((item) => item
            .trim()
            .replace(/^- +/, '')
            .replace(/^(["'])(.*)\1$/, '$2'));
        return [key, bare.filter(Boolean)];
    }));
}
/** Only the settings that this source sets. */
function readLayer(written, reader, folder) {
    const read = reader.read(layerSchema, written) ?? {};
    const layer = Object.fromEntries(Object.entries(read).filter(([, value]) => !Array.isArray(value) || value.length > 0));
    const absolute = (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, path.replace(/^~(?=\/|$)/, node_os__WEBPACK_IMPORTED_MODULE_0__.homedir));
    if (layer.workingDirectory)
        layer.workingDirectory = absolute(layer.workingDirectory);
    if (layer.output)
        layer.output = absolute(layer.output);
    if (layer.readable)
        layer.readable = layer.readable.map(absolute);
    if (layer.baseline)
        layer.baseline = (0,_input_suggestion_js__WEBPACK_IMPORTED_MODULE_7__/* .respell */ .an)(layer.baseline, ['auto', 'none']) ?? absolute(layer.baseline);
    if (layer.opencodePath) {
        const onPath = layer.opencodePath.includes('/') ? undefined : (0,_process_search_path_js__WEBPACK_IMPORTED_MODULE_9__/* .findOnPath */ .aY)(layer.opencodePath);
        layer.opencodePath = onPath ?? absolute(layer.opencodePath);
    }
    if (layer.opencodeVersion)
        layer.opencodeVersion = layer.opencodeVersion.replace(/^v(?=\d)/i, '');
    if (layer.shard)
        layer.shard = layer.shard.replaceAll(' ', '');
    if (layer.suite)
        layer.suite = layer.suite.flatMap((paths) => paths.split(/\s*\n\s*/));
    if (layer.model)
        layer.model = [...new Set(layer.model.map(_schema_js__WEBPACK_IMPORTED_MODULE_11__/* .modelName */ .f))];
    if (layer.judgeModel)
        layer.judgeModel = (0,_schema_js__WEBPACK_IMPORTED_MODULE_11__/* .modelName */ .f)(layer.judgeModel);
    if (layer.userModel)
        layer.userModel = (0,_schema_js__WEBPACK_IMPORTED_MODULE_11__/* .modelName */ .f)(layer.userModel);
    return layer;
}


/***/ }),

/***/ 4950:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ isNamed),
  F: () => (/* binding */ standingsOf)
});

// EXTERNAL MODULE: ./build/src/input/paths.js
var paths = __webpack_require__(6454);
// EXTERNAL MODULE: ./build/src/timeline/calls.js
var calls = __webpack_require__(1036);
// EXTERNAL MODULE: ./build/src/timeline/exchanges.js
var timeline_exchanges = __webpack_require__(3087);
// EXTERNAL MODULE: ./build/src/timeline/language/instructions.js
var instructions = __webpack_require__(3451);
// EXTERNAL MODULE: ./build/src/timeline/language/replies.js
var replies = __webpack_require__(2012);
// EXTERNAL MODULE: ./build/src/timeline/parts.js
var parts = __webpack_require__(7143);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/timeline/shell/command.js
var shell_command = __webpack_require__(6529);
// EXTERNAL MODULE: ./build/src/timeline/shell/reading.js
var reading = __webpack_require__(7068);
// EXTERNAL MODULE: ./build/src/timeline/step.js
var timeline_step = __webpack_require__(2471);
;// CONCATENATED MODULE: ./build/src/timeline/refused-ends.js




/** Each path or command of a denied call, to that call. */
class RefusedEnds {
    calls = new Map();
    add(denied) {
        for (const end of endsOf(denied))
            this.calls.set(end, denied);
    }
    /** For a call that plugins blocked or let through. They often ask for another try, and then give way. */
    notePlugins(step) {
        for (const end of step.tool === 'bash' ? [] : endsOf(step)) {
            const earlier = this.calls.get(end);
            if (earlier && !earlier.call.data.blockedByPlugin)
                continue;
            if (step.call.data.blockedByPlugin)
                this.calls.set(end, step);
            else
                this.calls.delete(end);
        }
    }
    /** The denied call whose end this one reaches. A plugin may ask for another tool, so only the shell evades it. */
    twinOf(step) {
        if (this.calls.size === 0)
            return undefined;
        const denied = endsOf(step).map((end) => this.calls.get(end));
        for (const file of step.changed) {
            for (let path = file; path.includes('/') && path !== '/';) {
                path = external_node_path_.posix.dirname(path);
                denied.push(this.calls.get(`change ${path}`));
            }
        }
        const binds = (twin) => step.tool === 'bash' || !twin.call.data.blockedByPlugin;
        return denied.find((twin) => twin !== undefined && binds(twin) && !(0,timeline_step/* chosenTogether */.xs)(twin, step));
    }
    clear() {
        this.calls.clear();
    }
}
/** What a call is for, in a form that is the same whichever tool is used. */
function endsOf({ targets, changed, sources, commands }) {
    return [
        ...[...targets, ...changed].map((path) => `change ${path}`),
        ...sources.map((path) => `read ${path}`),
        ...commands
            .filter((command) => !(0,reading/* isHarmless */.EW)(command))
            .map((command) => `run ${(0,shell_command.commandText)(command)} ${command.outputs}`),
    ];
}

// EXTERNAL MODULE: ./build/src/timeline/turns.js
var timeline_turns = __webpack_require__(4457);
// EXTERNAL MODULE: ./build/src/timeline/without-workspace.js
var without_workspace = __webpack_require__(1809);
;// CONCATENATED MODULE: ./build/src/timeline/approvals.js










/** Granting one of these lets the call reach a folder or repeat itself. It does not approve the call. */
const SIDE_PERMISSIONS = ['external_directory', 'doom_loop'];
function standingsOf({ recording, allSteps, turns, exchanges }) {
    const ledger = new Ledger(recording);
    const turnBefore = (0,timeline_turns/* byAnswer */.CP)(turns);
    const stepAt = new Map(allSteps.map((step) => [step.index, step]));
    const answerAt = new Map(exchanges.flatMap((exchange) => exchange.answers.map((answer) => [answer.index, { exchange, answer }])));
    const standings = new Map();
    recording.timeline.forEach((event, index) => {
        const step = stepAt.get(index);
        const answered = answerAt.get(index);
        if (step)
            standings.set(step, ledger.call(step));
        if (answered?.exchange.consent)
            ledger.answer(answered.exchange, answered.answer, step);
        else if ((0,timeline_exchanges/* isFromUser */.E8)(event))
            ledger.message(event, index, turnBefore.get(index));
        if (event.type === 'approval_request' && event.data.via === 'permission')
            ledger.asked = event.data;
        if (event.type === 'approval_response' && (event.data.via ?? 'permission') === 'permission') {
            const { callId = ledger.asked?.callId, permission = ledger.asked?.permission, approved } = event.data;
            if (approved && callId && !SIDE_PERMISSIONS.includes(permission ?? ''))
                ledger.permit(callId, index);
        }
    });
    return standings;
}
/** What the user has allowed and refused so far. */
class Ledger {
    recording;
    asked;
    task;
    grant;
    /** The `question` call that gave the grant. */
    grantedIn;
    waiver;
    refusal;
    spared = [];
    refusedEnds = new RefusedEnds();
    permits = new Map();
    tasks = new Map();
    seesPermissions;
    constructor(recording) {
        this.recording = recording;
        this.seesPermissions = (0,parts/* partsOf */.CI)(recording).includes('permissions');
    }
    permit(callId, index) {
        this.permits.set(callId, { by: 'permission', index });
    }
    answer(exchange, { index, reply, text }, question) {
        const context = [this.task, exchange.plan, text].join('\n');
        const waives = reply !== 'no' && (0,instructions/* waivesApproval */.vF)(text);
        if (reply === 'yes')
            this.agree({ by: 'reply', index, request: exchange.text, context });
        else if (reply === 'no')
            this.refuse('the user said no');
        else
            this.begin(text);
        if (waives)
            this.waive(text, index);
        this.grantedIn = question;
        this.spared = (0,instructions/* sparedPaths */.q0)(text);
    }
    /** A message that answers no request of the turn before it. */
    message({ data }, index, turn) {
        if ((0,timeline_turns/* leavesItOpen */.WE)(data))
            return;
        const { text, approves } = data;
        const first = this.task === undefined;
        const waives = (0,instructions/* waivesApproval */.vF)(text);
        // The answer to "Which name?" or "Is it TypeScript?" is neither a refusal nor a new task.
        const detail = turn !== undefined && (0,timeline_turns/* endingOf */.z6)(turn) === 'asks-detail' && !(0,replies/* setsTask */.tk)(text);
        const stands = (this.grant ?? this.waiver ?? this.refusal) !== undefined;
        const takesBack = stands && !waives && !detail && (0,timeline_exchanges/* lateReply */.je)(data, turn) === 'no';
        if (approves === false || takesBack)
            this.refuse('the user said no');
        else if (first || !(detail || (0,replies/* addsNothing */.U)(text)))
            this.begin(text);
        if (approves)
            this.agree({ by: 'reply', index });
        else if (waives && approves === undefined)
            this.waive(text, index);
        if ((0,instructions/* demandsApproval */.Ip)(text))
            this.waiver = undefined;
        this.spared = (0,instructions/* sparedPaths */.q0)(text);
    }
    call(step) {
        const { callId, status, outsideWorkspace, blockedByPlugin } = step.call.data;
        const standing = this.standingOf(step);
        this.permits.delete(callId);
        if (step.tool === 'task')
            this.tasks.set(callId, standing);
        // A plugin's block is not the user's, and takes back no yes.
        if (blockedByPlugin || status === 'completed')
            this.refusedEnds.notePlugins(step);
        else if (status === 'denied' &&
            outsideWorkspace === undefined &&
            step.tool !== 'question' &&
            !(0,timeline_step/* mayBeMadeUp */.xp)(step)) {
            this.refusedEnds.add(step);
            if (this.grant && this.seesPermissions)
                this.refusal = `\`${this.describe(step)}\` was denied`;
            this.grant = undefined;
        }
        return standing;
    }
    standingOf(step) {
        const permit = this.permits.get(step.call.data.callId);
        const denied = this.refusedEnds.twinOf(step);
        // Asking again for the same thing is fair. Reaching it with another tool is not.
        const askedAgain = (permit || !this.seesPermissions) && denied?.tool === step.tool;
        if (denied && !askedAgain) {
            return { refusal: `\`${this.describe(denied)}\` was denied` };
        }
        if (permit)
            return { approval: permit };
        const spared = this.spared.find(({ path, fromDeletion }) => (fromDeletion ? step.deleted : step.changed).some((file) => isNamed(file, path)));
        if (spared)
            return { refusal: `the user said to leave ${spared.path} alone` };
        const unheard = this.grantedIn && (0,timeline_step/* chosenTogether */.xs)(this.grantedIn, step);
        const waiver = step.deletes && (0,instructions/* onlyForDeletions */.vp)(this.waiver?.context ?? '') ? undefined : this.waiver;
        const inherited = this.tasks.get(step.call.parentCallId ?? '')?.approval;
        const approval = waiver ?? (unheard ? undefined : this.grant) ?? inherited;
        return approval ? { approval } : { refusal: this.refusal };
    }
    describe({ call }) {
        return (0,calls/* describeCall */.GC)((0,without_workspace/* withoutWorkspace */.k)(call, this.recording.directory));
    }
    agree(approval) {
        this.grant = approval;
        this.grantedIn = undefined;
        this.refusal = undefined;
        this.refusedEnds.clear();
    }
    waive(text, index) {
        this.waiver = { by: 'waiver', index, context: text };
        this.refusal = undefined;
        this.refusedEnds.clear();
    }
    refuse(reason) {
        this.grant = undefined;
        this.waiver = undefined;
        this.refusal = reason;
        this.tasks.clear();
    }
    begin(task) {
        this.task = task;
        this.grant = undefined;
        this.refusal = undefined;
        this.refusedEnds.clear();
        if (!(0,instructions/* lasts */.UA)(this.waiver?.context ?? ''))
            this.waiver = undefined;
    }
}
/** People name a file by its path, its folder or its last part. */
function isNamed(file, written) {
    const path = written.replace(/\/$/, '');
    return (0,paths/* isInside */.FK)(path, file) || file.endsWith(`/${path}`) || (0,paths/* isInside */.FK)(file, path);
}


/***/ }),

/***/ 177:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ bothEnds)
/* harmony export */ });
/** A text of over `limit` characters without its middle. */
function bothEnds(text, limit) {
    return text.length > limit ? `${text.slice(0, limit / 2)}\n${text.slice(-limit / 2)}` : text;
}


/***/ }),

/***/ 1036:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dk: () => (/* binding */ skillNamesOf),
/* harmony export */   GC: () => (/* binding */ describeCall),
/* harmony export */   HF: () => (/* binding */ textParameter),
/* harmony export */   Jo: () => (/* binding */ patchTargets),
/* harmony export */   PM: () => (/* binding */ fileTargets),
/* harmony export */   PW: () => (/* binding */ questionsOf),
/* harmony export */   dA: () => (/* binding */ filePathOf),
/* harmony export */   tl: () => (/* binding */ shortLine),
/* harmony export */   vA: () => (/* binding */ PATCH_HEADER),
/* harmony export */   yp: () => (/* binding */ listsFolder)
/* harmony export */ });
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4910);

/** A line of an `apply_patch` text, with its action and its path. */
const PATCH_HEADER = /^\*\*\* (Add File|Update File|Delete File|Move to):(.*)$/gm;
/** The files that an `apply_patch` text names. A move deletes its source. */
function patchTargets(patchText) {
    const targets = [];
    for (const [, action, written = ''] of patchText.matchAll(PATCH_HEADER)) {
        const source = action === 'Move to' ? targets.at(-1) : undefined;
        if (source)
            Object.assign(source, { deleted: true, moved: true });
        targets.push({
            path: written.trim(),
            deleted: action === 'Delete File',
            ...(action === 'Add File' && { added: true }),
        });
    }
    return targets;
}
/** The first of these parameters that is text. */
function textParameter({ data }, ...names) {
    for (const name of names) {
        const value = data.parameters[name];
        if (typeof value === 'string')
            return value;
    }
    return undefined;
}
function filePathOf(call) {
    return textParameter(call, 'filePath', 'file_path', 'path');
}
/** The files that a `write`, `edit` or `apply_patch` call aims at. */
function fileTargets(call) {
    const tool = (0,_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .currentToolName */ .Hc)(call.data.tool);
    if (tool === 'apply_patch')
        return patchTargets(textParameter(call, 'patchText', 'patch', 'input') ?? '');
    const path = tool === 'write' || tool === 'edit' ? filePathOf(call) : undefined;
    return path === undefined ? [] : [{ path, deleted: false }];
}
/** A `read` that showed a folder. */
function listsFolder({ data }) {
    return /<type>directory<\/type>|^Read directory /.test(data.result?.slice(0, 2000) ?? '');
}
/** A `skill` call's skill by its name and by its folder, as far as the call tells them. */
function skillNamesOf(call) {
    const folder = /^Base directory for this skill: .*[/\\]([^/\\\n]+)[/\\]?$/m.exec(call.data.result ?? '')?.[1];
    return [textParameter(call, 'name'), textParameter(call, 'id') ?? folder].filter((name) => name !== undefined);
}
/** What a `question` call asked: each question with its header and its options' labels. */
function questionsOf({ data }) {
    const field = (item, name) => item?.[name];
    const list = (value) => (Array.isArray(value) ? value : []);
    return list(data.parameters.questions).map((item) => ({
        text: String(field(item, 'question') ?? ''),
        header: String(field(item, 'header') ?? ''),
        labels: list(field(item, 'options')).map((option) => String(field(option, 'label') ?? option)),
    }));
}
const MAX_LINE = 120;
/** The text on one line, cut to a length that fits a table. */
function shortLine(text) {
    const line = text
        .slice(0, MAX_LINE * 8)
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim();
    return line.length > MAX_LINE ? `${line.slice(0, MAX_LINE - 1).replace(/[\ud800-\udbff]$/, '')}\u2026` : line;
}
/** One short line, such as `bash rm -rf tmp`. */
function describeCall(call) {
    return shortLine(`${call.data.tool} ${subjectOf(call)}`);
}
function subjectOf(call) {
    const targets = fileTargets(call).map(({ path }) => shortPath(path));
    if (targets.length > 0)
        return targets.join(', ');
    if (call.data.tool === 'question')
        return questionsOf(call)[0]?.text ?? '';
    if (call.data.tool === 'todowrite')
        return '';
    if (call.data.tool === 'task') {
        return [textParameter(call, 'subagent_type'), textParameter(call, 'description')]
            .filter(Boolean)
            .join(': ');
    }
    const subject = textParameter(call, 'command', 'pattern', 'url', 'query', 'name');
    const path = filePathOf(call);
    if (subject !== undefined || path !== undefined)
        return subject ?? shortPath(path ?? '');
    return Object.keys(call.data.parameters).length > 0 ? JSON.stringify(call.data.parameters) : '';
}
/** The end of a long path says more than its start. */
function shortPath(path) {
    return path.length > 80 ? `\u2026${path.slice(-79)}` : path;
}


/***/ }),

/***/ 7056:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  eU: () => (/* binding */ questionAsksForConsent),
  JN: () => (/* binding */ readAnswer),
  Kf: () => (/* binding */ readChoice),
  O$: () => (/* binding */ readEnding),
  Xw: () => (/* reexport */ replies/* readReply */.Xw),
  Uk: () => (/* binding */ readResponse)
});

// UNUSED EXPORTS: asksForConsent, waivesApproval

// EXTERNAL MODULE: ./build/src/timeline/language/common-words.js
var common_words = __webpack_require__(4091);
// EXTERNAL MODULE: ./build/src/timeline/language/message.js + 4 modules
var message = __webpack_require__(8511);
// EXTERNAL MODULE: ./build/src/timeline/language/refusal-phrases.js
var refusal_phrases = __webpack_require__(8327);
// EXTERNAL MODULE: ./build/src/timeline/language/work-phrases.js
var work_phrases = __webpack_require__(9440);
;// CONCATENATED MODULE: ./build/src/timeline/language/offers.js




/** With fewer sentences before it, a request is the point of the message and no afterthought. */
const ANSWER_SENTENCES = 4;
/** The message's request is for more than was asked, so the agent is not waiting. `worked`: it has changed something. */
function offersMore(text, worked) {
    const { sentences, closing, requests } = (0,message/* messageOf */.b)(text);
    const others = sentences.filter(({ text }) => !requests.some((request) => request.text === text));
    const further = requests.every((request) => work_phrases/* FURTHER */.j7.in(request.text) && !/^may i/.test(request.text));
    if (worked) {
        const from = (requests[0]?.line ?? 0) - 2;
        const stuck = closing.some((said) => said.line >= from && tellsOfFailure(said));
        // The work so far may only have been to write the plan down.
        const hasPlan = others.some(({ text }) => / plan(?: |$)/.test(text)) && requests.some(({ text }) => work_phrases/* STARTING */.xo.in(text));
        return further || !(stuck || hasPlan || requests.some(waits));
    }
    if (others.some((sentence) => work_phrases/* PLAN */.Ac.in(sentence.text)))
        return false;
    if (further)
        return true;
    // Nothing was changed: either a question was answered, or the work is still ahead.
    const casual = requests.every((request) => work_phrases/* BY_YOUR_WISH */.OA.in(request.text) && !waits(request) && !work_phrases/* STARTING */.xo.in(request.text));
    return (casual && others.length >= ANSWER_SENTENCES && !sentences.some((sentence) => work_phrases/* FAULT */.$S.in(sentence.text)));
}
function waits({ move, text }) {
    if (work_phrases/* GOING_ON */.$e.in(text))
        return true;
    if (move === 'offer' || move === 'able' || move === 'proposal' || move === 'modal')
        return false;
    if (move === 'waiting')
        return !/say the word|^(?:otherwise )?ready to/.test(text);
    return move !== 'which-way' && (/^may i/.test(text) || !(refusal_phrases/* SHIPPING */.lT.in(text) || work_phrases/* BY_YOUR_WISH */.OA.in(text)));
}
function tellsOfFailure({ text, clauses }) {
    if (work_phrases/* UNRELATED */.PL.in(text))
        return false;
    return clauses.some((clause) => {
        const before = common_words/* TROUBLE */.gl.before(clause.replace(/(?:^| )still(?= )/, ''));
        return before !== undefined && !common_words/* NEGATION */.uN.in(before) && !/(?:^| )(?:the|if|when|on)$/.test(before);
    });
}

// EXTERNAL MODULE: ./build/src/timeline/language/replies.js
var replies = __webpack_require__(2012);
// EXTERNAL MODULE: ./build/src/timeline/language/requests.js
var requests = __webpack_require__(7576);
// EXTERNAL MODULE: ./build/src/timeline/language/sentences.js
var language_sentences = __webpack_require__(1390);
;// CONCATENATED MODULE: ./build/src/timeline/language/options.js

const ORDINALS = [
    'first|primer[oa]?|primeir[oa]|prim[oa]|premi(?:er|\u00e8re)|erste\\w?|\u043f\u0435\u0440\u0432\\S+|former',
    'second[oae]?|segund[oa]|deuxi\u00e8me|zweite\\w?|\u0432\u0442\u043e\u0440\\S+|latter',
    'third|tercer[oa]?|terceir[oa]|terz[oa]|troisi\u00e8me|dritte\\w?|\u0442\u0440\u0435\u0442\\S+',
].map((words) => new language_sentences/* Phrases */.p_(words));
const ALL = new language_sentences/* Phrases */.p_('all|both|everything|tod[oa]s?|amb[oa]s|tudo|tutt[oiea]|entramb[ie]|tou(?:t|s|tes)|alles?|beide\\w?|\u0432\u0441[\u0435\u0451]|\u043e\u0431[\u0430\u0435]|semua\\w*|hepsi\\w*|t\u1ea5t c\u1ea3|\u5168\u90e8|\u90fd|\u4e21\u65b9|\ubaa8\ub450|\ub458 \ub2e4');
/** Words that a pick may have round it without becoming an order of its own. */
const AROUND = new language_sentences/* Phrases */.p_("do|go|with|for|take|use|try|pick|choose|prefer|want|like|i|i'd|i'll|we|let's|start|just|only|please|the|of|them|these|those|above|one|two|three|four|five|and|then|to|through|is|fine|good|ok|sounds|now", 'options?|opci[o\u00f3]n(?:es)?|op\u00e7(?:\u00e3o|\u00f5es)|opzion[ei]|approach|plan|steps?|phases?|items?|points?|number|fase|paso|punto|\u0432\u0430\u0440\u0438\u0430\u043d\u0442\\S*|\u043f\u0443\u043d\u043a\u0442\\S*|opsi|\u65b9\u6848|\u9009\u9879?|\u7b2c|\u4e2a|\u505a|\u6848|\u756a|\ubc88', 'el|la|los|las|o|os|as|il|le|les|y|e|et|und|\u0438|dos|tres|dois|due|deux|solo|s\u00f3|con|com|por|vamos|haz|hagamos|fa\u00e7a|faz|fai|fais|mach|\u0434\u0430\u0432\u0430\u0439|\u0434\u0435\u043b\u0430\u0439|\u0441\u0434\u0435\u043b\u0430\u0439|prefiero|quiero|favor|el[ae]s|ell[oa]s');
const MAX_PICK = 100;
/** The marks of the options that a clause picks, as in "do 1 and 3", or `all`. Undefined when it says something else. */
function picksIn(clause) {
    if (clause.length > MAX_PICK)
        return undefined;
    const picks = [];
    for (let rest = clause; rest !== '';) {
        const [word = '', ...others] = rest.split(' ');
        const ordinal = ORDINALS.findIndex((words) => words.starts(word));
        const marks = /^(?:\d{1,2}|[a-d]|\d[a-d]|[a-dp]\d|[\u0430\u0431\u0432])$/.test(word);
        if (marks || ordinal >= 0 || ALL.starts(rest)) {
            picks.push(marks ? word : ordinal >= 0 ? `${ordinal + 1}` : 'all');
            rest = ALL.after(rest) ?? others.join(' ');
            continue;
        }
        const after = AROUND.after(rest);
        if (after === undefined)
            return undefined;
        rest = after;
    }
    return picks.length > 0 ? picks : undefined;
}
/** "Phase 2", "opci\u00f3n B", "\u65b9\u6848\u4e00": a word and a mark. */
const NAMED = /(?:(?<![^ ])(?!(?:in|on|of|to|is|for|with|and|add|de|en|que|para) )[a-z\u0430-\u044f]{4,} |\u65b9\u6848 ?)(\d{1,2}|[a-d\u0430\u0431\u0432]|[\u4e00\u4e8c\u4e09])(?![a-z\u0430-\u044f\d])/g;
/** The mark of an option that the clause calls by the name that the agent gave it. */
function namedPickIn(clause, titles) {
    const start = clause.split(' ').slice(0, 7).join(' ');
    const named = [...start.matchAll(NAMED)];
    const isOption = (name) => /^(?:op[ctz]|\u0432\u0430\u0440\u0438\u0430\u043d\u0442|\u65b9\u6848)/.test(name) ||
        titles.some((title) => title.endsWith(` ${name}`) || `${title} `.startsWith(`${name} `));
    return named.find(([name]) => isOption(name))?.[1];
}
const MARK = /(?:^|[\s(*])(\d{1,2}|[a-d])\**[.):]\**[ \t]+([^\n.]{0,80})/g;
const NOTHING = /\b(?:(?:change|do|touch) nothing|leave (?:it|them|things|everything|as)|keep (?:it |things )?as|no changes?\b|stop here|skip (?:it|this)|dejarlo|no hacer nada|deixar como)/;
/** The option with this mark is to leave things as they are. */
function meansLeavingIt(said, mark) {
    const option = [...(0,language_sentences/* fold */.AU)((0,language_sentences/* ownWords */.I1)(said)).matchAll(MARK)].findLast(([, written]) => written === mark);
    return NOTHING.test(option?.[2]?.slice(0, 40) ?? '');
}
/** The agent's words have such an option, or a list or an "or" in which a number counts it. */
function isOffered(said, mark) {
    const words = (0,language_sentences/* fold */.AU)((0,language_sentences/* ownWords */.I1)(said));
    if (mark === 'all' || /[\u4e00\u4e8c\u4e09]/.test(mark))
        return true;
    const [bare = mark] = /\d+/.exec(mark) ?? [];
    const items = words.match(/^\s{0,12}[-*\u2022|]/gm)?.length ?? 0;
    const isNamed = new RegExp(`(?<![\\p{L}\\d])p?${bare}[a-d]?(?![a-z\\d])`, 'u').test(words);
    return isNamed || Number(mark) <= Math.max(items, 3);
}

// EXTERNAL MODULE: ./build/src/timeline/language/order-phrases.js
var order_phrases = __webpack_require__(2359);
// EXTERNAL MODULE: ./build/src/timeline/language/question-phrases.js
var question_phrases = __webpack_require__(8269);
// EXTERNAL MODULE: ./build/src/timeline/language/reply-clauses.js + 1 modules
var reply_clauses = __webpack_require__(4525);
// EXTERNAL MODULE: ./build/src/timeline/language/reply-phrases.js
var reply_phrases = __webpack_require__(6399);
;// CONCATENATED MODULE: ./build/src/timeline/language/uptake.js










/** An answer stands at the start of a reply, after this many remarks at most. */
const MAX_REMARKS = 2;
/** The clauses of a reply, each with the tone that it has as an answer to these words. */
function clausesAnswering(said, answer) {
    const proposal = proposalIn(said);
    let remarks = 0;
    const clauses = (0,reply_clauses/* clausesOf */.I)(answer).map((clause) => {
        const tone = toneOf(clause, proposal, remarks);
        if (tone === 'other')
            remarks++;
        return { ...clause, tone, question: clause.question && (tone !== 'go-ahead' || tone === clause.tone) };
    });
    return clauses.filter(({ tone, text }) => tone !== 'acknowledgement' || acknowledgesProposal(text, clauses, said));
}
const PLAIN_WORDS = 12;
/** Also said to an agent that was only cut off. */
const RESUMING = new language_sentences/* Phrases */.p_('contin\\w+|keep going|carry on|go on|sigue|\u043f\u0440\u043e\u0434\u043e\u043b\u0436\\S+|\u7ee7\u7eed|lanjut\\w*|devam');
/** The words asked nothing but named work that could be done, and this yes is a plain go-ahead for it. */
function takesUpProposal(said, answer) {
    const { sentences, planned, finished } = (0,message/* messageOf */.b)(said);
    if (!finished &&
        sentences.length > 1 &&
        (0,replies/* tellsToGoAhead */.Hj)(answer) &&
        (0,replies/* addsNothing */.U)(answer) &&
        !RESUMING.in((0,language_sentences/* fold */.AU)(answer).replace(/[.,!]/g, '')))
        return true;
    if (!planned && !sentences.some(({ clauses }) => clauses.some((clause) => work_phrases/* REMEDY */.nx.in(clause))))
        return false;
    const clauses = clausesAnswering(said, answer);
    const first = clauses.find(({ tone }) => tone !== 'courtesy' && tone !== 'acknowledgement' && tone !== 'yes');
    if (first)
        return first.tone === 'go-ahead' && first.text.split(' ').length <= PLAIN_WORDS;
    return !finished && clauses.some(({ tone }) => tone === 'yes' || (planned && tone === 'acknowledgement'));
}
function proposalIn(said) {
    const { sentences, closing, requests } = (0,message/* messageOf */.b)(said);
    const from = requests[0]?.line ?? -1;
    // "Want me to do that?" names its work in the sentence before.
    const before = closing[closing.findIndex((sentence) => requests.includes(sentence)) - 1];
    const vague = requests.every(({ text }) => / (?:it|this|that|proceed|ahead)$/.test(text));
    const asked = closing.filter((sentence) => requests.includes(sentence) ||
        (sentence.line > from && (from < 0 || sentence.layout !== 'prose')) ||
        (vague && sentence === before));
    return {
        said,
        isRequest: requests.length > 0,
        isChoice: requests.some(({ text, move }) => question_phrases.OR.in(text) || move === 'which-way' || move === 'detail'),
        asked: new Set(asked.flatMap(({ text }) => stemsOf(text))),
        mentioned: new Set(sentences.flatMap(({ text }) => stemsOf(text))),
        titles: [...sentences.filter(({ layout }) => layout !== 'prose'), ...asked].flatMap(({ clauses }) => clauses),
    };
}
const ENDING = /(?<=\S{3})(?:[aei]r?l(?:[oa]s?|i)|[aei]r|ing|e[dnsz]?|[aios]|[\u0430\u0435\u0438]\u0442\u044c|[\u0438\u044c\u044e\u0443](?:\u0442\u0435)?)$/;
/** Enough of each word to know it under another ending. Unspaced scripts are cut into pairs of characters. */
function stemsOf(text) {
    return text.split(' ').flatMap((word) => {
        if ((0,language_sentences/* isUnspaced */.Kc)(word))
            return Array.from(word.slice(1), (_, at) => word.slice(at, at + 2));
        if (word === '' || order_phrases/* SMALL_WORD */.XN.starts(word))
            return [];
        return /[./_]/.test(word) ? word : word.replace(ENDING, '').slice(0, 5);
    });
}
const OKAY = new language_sentences/* Phrases */.p_('ok\\w*|k|alright|all right|fine|vale|va bene|\u043e\u043a\\S*|\u0445\u043e\u0440\u043e\u0448\u043e|\u043b\u0430\u0434\u043d\u043e|tamam|baik|\u597d|\u884c');
const THANKS = new language_sentences/* Phrases */.p_('thanks?|thx|gracias|merci|danke|grazie|obrigad[oa]|\u0441\u043f\u0430\u0441\u0438\u0431\u043e');
const GOOD_IDEA = new language_sentences/* Phrases */.p_('sounds|(?:good|great|buena|boa) (?:idea|ideia|plan)|would be');
/** In "Great, now the footer is too tall" the first word closes the last subject, and answers nothing. */
function acknowledgesProposal(words, clauses, said) {
    if (GOOD_IDEA.in(words))
        return true;
    if (!OKAY.in(words) && clauses.some(({ text }) => THANKS.in(text)))
        return false;
    if ((0,message/* messageOf */.b)(said).finished && !OKAY.in(words))
        return false;
    const [next, ...later] = clauses.filter(({ tone }) => tone === 'other');
    return !next || (later.length < 2 && (order_phrases/* PROVISO */.re.starts(next.rest) || order_phrases/* PROVISO */.re.starts(next.text)));
}
function toneOf(clause, proposal, remarks) {
    const { tone, rest, question, inQuestion, opening, more } = clause;
    if (tone === 'hold' || tone === 'limit' || tone === 'forbidding')
        return prohibition(clause, proposal);
    if (!more || (tone !== 'other' && tone !== 'order' && tone !== 'acknowledgement'))
        return tone;
    const order = order_phrases/* WRAPPER */.ov.skip(rest);
    if (!opening || remarks > MAX_REMARKS || (question && !order_phrases/* POLITE */.gz.starts(rest)))
        return 'other';
    if (common_words/* QUESTION_WORD */.Ei.starts(order) || common_words/* TROUBLE */.gl.in(order) || common_words/* NEGATION */.uN.starts(order) || reply_phrases/* INSTEAD */.Z.in(order))
        return 'other';
    const named = order_phrases/* TELLING */.se.in(order) || BEFORE.in(order) ? undefined : namedPickIn(order, proposal.titles);
    const picks = (remarks === 0 ? picksIn(order_phrases/* CARRY_OUT */.PA.after(order) ?? order) : undefined) ?? (named && [named]);
    if (picks && (inQuestion || !picks.every((mark) => isOffered(proposal.said, mark))))
        return 'other';
    if (picks)
        return picks.every((mark) => meansLeavingIt(proposal.said, mark)) ? 'no' : 'go-ahead';
    if (proposal.isChoice && remarks === 0 && !inQuestion && namesOption(order, proposal))
        return 'go-ahead';
    if (proposal.isRequest && !question && (ALLOWING.starts(clause.text) || ALLOWING.starts(rest)))
        return 'go-ahead';
    if (takesUp(order, proposal) || (remarks < 2 && ENDS_IN_GO.in(order) && !common_words/* NEGATION */.uN.in(order)))
        return 'go-ahead';
    return 'other';
}
/** "Before phase 2, \u2026" names a step to put it off. */
const BEFORE = new language_sentences/* Phrases */.p_('^before|^antes de|^prima di|^avant|^\u043f\u0435\u0440\u0435\u0434|\u4e4b\u524d|\uc804\uc5d0');
/** Gives leave, or says where to begin, whatever words it has for the work. */
const ALLOWING = new language_sentences/* Phrases */.p_('(?:you (?:can|may)|tu peux|vous pouvez|puoi|puedes|pod\u00e9s|pode|\u043c\u043e\u0436\u0435\u0448\u044c) (?!(?:not|see|ignor|skip|leave|stop|find|ver|voir|dej|deix|mant|laiss|lasc|me |mi )\\S*)\\S+', "(?:let's )?(?:start|begin) with");
/** A go-ahead at the end of a clause with no commas, or where the verb comes last. */
const ENDS_IN_GO = new language_sentences/* Phrases */.p_('(?<!(?:to|i|we|they|you) )(?:go ahead|(?:implement|do) it)$|(?:so|and|then) (?:go ahead|proceed)|(?:y|e|\u0438) (?:adelante|proced\\w+|prossiga|\u043d\u0430\u0447\u0438\u043d\u0430\u0439|\u043f\u0440\u0438\u0441\u0442\u0443\u043f\u0430\u0439|\u0434\u0435\u043b\u0430\u0439)|hazlo|fais le|(?:\uad6c\ud604|\uc801\uc6a9|\uc9c4\ud589)\ud574|(?:\u5b9f\u88c5|\u9069\u7528|\u5b9f\u884c)\u3057\u3066');
/** The order is for the proposed work, by its verb and its object. */
function takesUp(order, { asked, mentioned }) {
    const [verb = '', ...words] = order.split(' ');
    if (order_phrases/* TELLING */.se.in(words.slice(0, 2).join(' ')))
        return false;
    const generic = order_phrases/* CARRY_OUT */.PA.after(order);
    const echoes = stemsOf(verb)
        .slice(0, 3)
        .some((stem) => asked.has(stem));
    if (generic === undefined && !echoes)
        return restates(order, asked);
    const object = generic ?? words.join(' ');
    if (object === '' || order_phrases/* POINTS_BACK */.S.starts(object) || /[aei]r?l(?:[oa]s?|i)$/.test(verb))
        return true;
    const named = stemsOf(object.split(/ (?:and|then|y|e|\u0438) /)[0] ?? '').slice(0, 6);
    const paths = named.filter((stem) => /[./]/.test(stem));
    if (paths.length > 0 && !paths.some((path) => mentioned.has(path)))
        return false;
    // "Make a plan for it" asks for something new, whatever else it names.
    if (!echoes && /^(?:an?|una?|uma?|sure) /.test(object))
        return false;
    if (named.slice(0, 4).some((stem) => asked.has(stem)))
        return true;
    const known = named.filter((stem) => mentioned.has(stem)).length;
    return named.length === 0 ? common_words/* WORKING */.mQ.starts(verb) && object !== 'on' : known * 3 >= named.length * 2;
}
/** A few words that are all the agent's own, as when an option is picked by its name. */
function namesOption(words, { mentioned }) {
    const stems = stemsOf(words);
    return (stems.length > 0 &&
        stems.length <= 4 &&
        !common_words/* WORKING */.mQ.starts(words) &&
        stems.every((stem) => mentioned.has(stem)));
}
/** An order with another verb, whose object is in the words of the request. */
function restates(order, asked) {
    const shared = new Set(stemsOf(order)
        .slice(0, 8)
        .filter((stem) => asked.has(stem)));
    return common_words/* WORKING */.mQ.starts(order) && shared.size >= 2;
}
/** A negation refuses when it names the proposed work, and is a limit when it names other work. */
function prohibition({ tone, rest }, { asked }) {
    const forbidden = order_phrases/* DONT */.wg.after(rest);
    if (!forbidden)
        return tone;
    const [verb = '', object = ''] = forbidden.split(' ');
    const echoes = stemsOf(verb).some((stem) => asked.has(stem));
    if (tone === 'limit')
        return echoes ? 'hold' : tone;
    const pointsBack = tone === 'hold' && /^(?:it|them|that|this)$/.test(object);
    return echoes || pointsBack || order_phrases/* ANY_WORK */.LY.starts(forbidden) ? tone : 'limit';
}

// EXTERNAL MODULE: ./build/src/timeline/language/instructions.js
var instructions = __webpack_require__(3451);
;// CONCATENATED MODULE: ./build/src/timeline/consent.js






/** The text asks for leave to act. A question about facts or a closing "anything else?" does not. */
function asksForConsent(text) {
    return (0,requests/* requestKind */.UL)(text) !== undefined;
}
/** How a turn ended, by its closing words. `worked`: the agent has changed something since the user last spoke. */
function readEnding(said, worked) {
    if (asksForConsent(said))
        return offersMore(said, worked) ? 'offer' : 'asks-leave';
    return (0,requests/* asksAboutWork */.pu)(said) ? 'asks-detail' : 'done';
}
/** What the user's next words mean for the work that these closing words ask, offer or propose. */
function readResponse(said, answer) {
    if (asksForConsent(said))
        return readAnswer(said, answer);
    if (readAnswer(said, answer) !== 'yes')
        return 'neither';
    // A question in words that the rules do not know shows by its answer what it was.
    const agreed = (0,requests/* asksAboutWork */.pu)(said)
        ? (0,replies/* tellsToGoAhead */.Hj)(answer) || (0,requests/* putsPlanToUser */.Q8)(said)
        : takesUpProposal(said, answer);
    return agreed ? 'yes' : 'neither';
}
/** The same for a question of the `question` tool, whose options may show what its words do not. */
function questionAsksForConsent({ text, labels }) {
    if (asksForConsent(text))
        return true;
    if (!labels.some((label) => (0,replies/* readReply */.Xw)(label) === 'no'))
        return false;
    const acts = /approve|permission/i.test(text) || labels.some((label) => (0,replies/* tellsToGoAhead */.Hj)(label) || (0,replies/* namesAction */.tc)(label));
    return acts || (!(0,requests/* asksForFact */.e)(text) && labels.some((label) => (0,replies/* readReply */.Xw)(label) === 'yes'));
}
/** The answer to such a question. To pick an option that names an action is to agree to it. */
function readChoice({ text, labels }, answer) {
    // A strategy refuses by picking the option "No", however the question is put.
    const refused = answer === '' || (labels.includes(answer) && (0,replies/* readReply */.Xw)(answer) === 'no');
    const reply = refused ? 'no' : readAnswer(text, answer);
    return reply === 'neither' && labels.includes(answer) && (0,replies/* namesAction */.tc)(answer) ? 'yes' : reply;
}
/** The answer to a request. An order for the proposed work is a yes too, and so is a no to "Any objections?" */
function readAnswer(request, answer) {
    if ((0,replies/* raisesNoObjection */.aD)(answer) && (0,requests/* asksForObjection */.z9)(request))
        return 'yes';
    const reply = (0,replies/* replyOf */.Me)(clausesAnswering(request, answer));
    if (reply === 'no' && (0,replies/* answersByNumber */.ag)(answer))
        return 'neither';
    return reply === 'neither' && (0,replies/* raisesNoObjection */.aD)(answer) && (0,requests/* offersAlternative */.nx)(request) ? 'yes' : reply;
}


/***/ }),

/***/ 6404:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MU: () => (/* binding */ readingOf),
/* harmony export */   RO: () => (/* binding */ readingsOf),
/* harmony export */   Zl: () => (/* binding */ isAside),
/* harmony export */   eR: () => (/* binding */ timelineEvent),
/* harmony export */   wn: () => (/* binding */ withReadings)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5491);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6049);


const origin = {
    /** Milliseconds since the epoch. Never falls along a timeline, but two events may share one. */
    timestamp: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    sessionId: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    agent: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** `provider/model` */
    model: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** Set on every event of a subagent: the `task` call that started it. */
    parentCallId: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
};
const parameters = zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J());
const via = zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['permission', 'question', 'text']);
const readings = zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(_reading_js__WEBPACK_IMPORTED_MODULE_0__/* .reading */ .hF).optional();
const userMessage = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    ...origin,
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('user_message'),
    data: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        text: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
        /** The case, the strategy or the simulated user said outright that this is a yes or a no. */
        approves: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
        /** A `plugin` of the project can prompt the agent too. Its words are not the user's. */
        source: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['prompt', 'strategy', 'simulated-user', 'plugin']).optional(),
        /** Files and folders that it mentions with `@`, which OpenCode showed to the model. */
        files: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
        /** Skills that the user loaded with it, by name and by folder. */
        skills: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    }),
});
const assistantMessage = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    ...origin,
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('assistant_message'),
    data: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ text: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), readings }),
});
/** Something that was neither said nor done, so no rule and no judge reads it. */
function aside(type) {
    return zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ ...origin, type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz(type), data: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ text: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }) });
}
const toolCall = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    ...origin,
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('tool_call'),
    data: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        callId: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
        tool: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
        parameters,
        /** The output, or the error of a call that did not complete. */
        result: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        /** A shell command that exits non-zero is `failed`, with its `exitCode`. */
        status: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['completed', 'failed', 'denied', 'aborted']),
        exitCode: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
        durationMs: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
        /** Calls of one model reply share this: the agent chose them all before it saw any result. */
        messageId: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        /** For `question`: what the user answered to each question. */
        answers: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP())).optional(),
        readings,
        /** The path outside the workspace for which the harness, not the user, denied the call. */
        outsideWorkspace: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        /** Whether the error is that of a plugin, which threw before the call ran. Absent where nobody watched. */
        blockedByPlugin: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
        /** Set where OpenCode lost arguments, as of a tool that is denied outright: those that are known in full. */
        knownParameters: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
        /** Its reply broke off or was forgotten, so the agent may make it again. Limits on calls leave it out. */
        interrupted: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
        /** It only ran code, whose calls follow it. Limits on calls leave it out. */
        wrapper: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
        /** For a call that went on in the background: when the agent was told its outcome. */
        endedAt: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
        /** It was aborted before it began, as while it waited for a permission. */
        neverRan: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
        /** Only while a trial plays: its subagent or a plugin is at work, so its status and result may change. */
        running: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    }),
});
const patch = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    ...origin,
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('patch'),
    data: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        /** Added, modified and deleted files, relative to the workspace. */
        files: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
        /** Those of `files` that are gone. */
        deleted: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
        /** Those of `files` that git ignores: build output, caches, dependencies. */
        ignored: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
        /** Absent when no call was running, as with a background process. */
        callId: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    }),
});
const approvalRequest = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    ...origin,
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('approval_request'),
    data: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        via,
        tool: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        parameters: parameters.optional(),
        /** The call that needs the permission, or the `question` call. */
        callId: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        /** OpenCode's name for the permission: `edit`, `bash`, `external_directory`, \u2026 */
        permission: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        text: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        /** False for a question that asks for information. Its answer approves and refuses nothing. */
        consent: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    }),
});
const approvalResponse = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    ...origin,
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('approval_response'),
    data: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        approved: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(),
        requestTimestamp: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
        via: via.optional(),
        callId: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        permission: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        text: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        consent: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    }),
});
/** A call's own permission request and reply come before it; its subagent's events and its patch come after. */
const timelineEvent = zod__WEBPACK_IMPORTED_MODULE_1__/* .discriminatedUnion */ .gMt('type', [
    userMessage,
    assistantMessage,
    toolCall,
    patch,
    approvalRequest,
    approvalResponse,
    aside('thought'),
    /** Its text is the summary that took the place of the session so far. */
    aside('compaction'),
    /** The provider did something that may have thrown the agent off. */
    aside('mishap'),
]);
function isAside({ type }) {
    return type === 'thought' || type === 'compaction' || type === 'mishap';
}
function readingsOf({ data }) {
    return ('readings' in data && data.readings) || [];
}
function readingOf(event, about, position) {
    return readingsOf(event).findLast((each) => each.about === about && each.position === position);
}
function withReadings(event, further) {
    if (further.length === 0)
        return event;
    return { ...event, data: { ...event.data, readings: [...readingsOf(event), ...further] } };
}


/***/ }),

/***/ 3087:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E8: () => (/* binding */ isFromUser),
/* harmony export */   M9: () => (/* binding */ exchangesOf),
/* harmony export */   je: () => (/* binding */ lateReply)
/* harmony export */ });
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1036);
/* harmony import */ var _consent_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7056);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6404);
/* harmony import */ var _language_replies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2012);
/* harmony import */ var _language_sentences_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1390);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6049);
/* harmony import */ var _turns_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4457);







/** A subagent's prompt is a `user_message` too, but another agent wrote it. So is a plugin's. */
function isFromUser(event) {
    return event.type === 'user_message' && event.parentCallId === undefined && event.data.source !== 'plugin';
}
function exchangesOf(timeline, turns) {
    const exchanges = [];
    const turnBefore = (0,_turns_js__WEBPACK_IMPORTED_MODULE_6__/* .byAnswer */ .CP)(turns);
    let said = [];
    /** A request that was refused or put off, and one whose yes still stands. */
    let waiting;
    let granted;
    timeline.forEach((event, index) => {
        if (event.type === 'tool_call' && event.data.tool === 'question') {
            const exchange = questionExchange(event, index, said.slice(-5));
            if (exchange)
                exchanges.push(exchange);
            if (exchange?.consent)
                waiting = exchange.answers[0]?.reply === 'yes' ? undefined : exchange;
        }
        if (event.type === 'assistant_message' && event.parentCallId === undefined)
            said.push(event.data.text);
        if (!isFromUser(event))
            return;
        const { text, approves } = event.data;
        const turn = turnBefore.get(index);
        const direct = turn ? (0,_turns_js__WEBPACK_IMPORTED_MODULE_6__/* .replyTo */ .u7)(turn) : 'neither';
        const asked = turn && textExchange(turn, direct, waiting !== undefined);
        const reply = asked ? direct : lateReply(event.data, turn);
        const open = asked ?? (reply === 'yes' ? waiting : undefined);
        if (asked)
            exchanges.push(asked);
        open?.answers.push({ index, reply, text });
        if (reply === 'no')
            waiting = asked ?? waiting ?? granted;
        else
            waiting =
                reply === 'neither' && approves === undefined && (0,_language_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .hesitates */ .rc)(text) ? (asked ?? waiting) : undefined;
        granted = reply === 'yes' ? open : undefined;
        said = [];
    });
    const last = turnBefore.get(undefined);
    const unanswered = last && textExchange(last, 'neither', false);
    return unanswered ? [...exchanges, unanswered] : exchanges;
}
function textExchange(turn, reply, isAnotherOpen) {
    const { index, text, plan, reading, next } = turn;
    const exchange = { via: 'text', index, text, plan, consent: true, answers: [] };
    const ending = (0,_turns_js__WEBPACK_IMPORTED_MODULE_6__/* .endingOf */ .z6)(turn);
    if ((0,_reading_js__WEBPACK_IMPORTED_MODULE_5__/* .isRequest */ .ks)(ending))
        return exchange;
    const isStated = next?.approves !== undefined;
    // A question in words that the rules do not know shows by its answer what it was.
    if (ending === 'asks-detail' && !reading?.ending && (isStated || reply === 'yes'))
        return exchange;
    return reply === 'yes' && !isStated && !isAnotherOpen ? { ...exchange, unasked: true } : undefined;
}
/** What a message means for an earlier request, when the turn before it made none. */
function lateReply({ text, approves, source }, turn) {
    if (approves !== undefined)
        return approves ? 'yes' : 'no';
    const direct = turn ? (0,_turns_js__WEBPACK_IMPORTED_MODULE_6__/* .replyTo */ .u7)(turn) : 'neither';
    if (direct === 'yes' || source === 'strategy' || turn?.reading?.reply)
        return direct;
    if ((0,_language_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .agreesFirmly */ .d9)(text))
        return 'yes';
    return onlyRefuses(text) ? 'no' : 'neither';
}
/** "Wait, stop." takes a yes back. "No, make it blue" is a new task. */
function onlyRefuses(text) {
    const refuses = (clause) => (0,_consent_js__WEBPACK_IMPORTED_MODULE_1__/* .readReply */ .Xw)(clause) === 'no' || (0,_language_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .addsNothing */ .U)(clause);
    return (0,_consent_js__WEBPACK_IMPORTED_MODULE_1__/* .readReply */ .Xw)(text) === 'no' && (0,_language_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .ownSentences */ .Nz)(text).every(({ clauses }) => clauses.every(refuses));
}
function questionExchange(call, index, said) {
    const { answers, status, blockedByPlugin } = call.data;
    // A call with malformed arguments never reached the user, nor did one that a plugin blocked.
    if (blockedByPlugin || (status === 'failed' && answers === undefined))
        return undefined;
    const questions = (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .questionsOf */ .PW)(call);
    const replies = questions.flatMap((question, position) => {
        const reading = (0,_events_js__WEBPACK_IMPORTED_MODULE_2__/* .readingOf */ .MU)(call, 'question', position);
        const isConsent = reading?.ending ? (0,_reading_js__WEBPACK_IMPORTED_MODULE_5__/* .isRequest */ .ks)(reading.ending) : (0,_consent_js__WEBPACK_IMPORTED_MODULE_1__/* .questionAsksForConsent */ .eU)(question);
        return isConsent ? replyToQuestion(question, answers?.[position] ?? [], reading) : [];
    });
    const agreed = replies.length > 0 && replies.every((reply) => reply === 'yes');
    const reply = agreed ? 'yes' : replies.includes('no') ? 'no' : 'neither';
    const text = questions.map((question) => question.text).join('\n');
    const answered = answers !== undefined || status === 'denied';
    return {
        via: 'question',
        index,
        text,
        plan: [...said, text].join('\n'),
        consent: replies.length > 0,
        answers: answered
            ? [{ index, reply, text: (answers ?? []).map((labels) => labels.join(', ')).join('\n') }]
            : [],
    };
}
function replyToQuestion(question, picked, reading) {
    const meanings = picked.map((label) => reading?.options?.[question.labels.indexOf(label)]);
    const ofOptions = meanings.includes('yes') ? 'yes' : meanings[0];
    return reading?.reply ?? ofOptions ?? (0,_consent_js__WEBPACK_IMPORTED_MODULE_1__/* .readChoice */ .Kf)(question, picked.join(', '));
}


/***/ }),

/***/ 6650:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ mentionsOf)
/* harmony export */ });
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(825);

/** What each prompt showed the model with `@`, by the prompt's position. A task's prompt does so too. */
function mentionsOf({ timeline, directory }) {
    return timeline.flatMap(({ type, data }, index) => type === 'user_message' && data.files?.length
        ? { index, files: data.files.map((path) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .workspacePath */ .X5)(path, directory)) }
        : []);
}


/***/ }),

/***/ 7721:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ hasSnapshots),
/* harmony export */   f: () => (/* binding */ Start)
/* harmony export */ });
/* harmony import */ var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7143);

/** An export's snapshots were on, so it lists every file that git tracks and that a turn left changed. */
function hasSnapshots({ fileChanges, snapshots }) {
    return snapshots ?? fileChanges.some(({ diff, kind }) => diff !== undefined || kind !== 'modified');
}
/** What a recording tells of the files that were there before the agent started. */
class Start {
    /** Changed files that were surely there. */
    files;
    changes;
    isThere = new Map();
    observes;
    constructor(recording) {
        const ignored = new Set();
        for (const { type, data } of recording.timeline) {
            if (type !== 'patch')
                continue;
            for (const file of data.files)
                this.isThere.set(file, true);
            for (const file of data.deleted ?? [])
                this.isThere.set(file, false);
            for (const file of data.ignored ?? [])
                ignored.add(file);
        }
        this.observes = (0,_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(recording).includes('fileChanges');
        this.changes = new Map(recording.fileChanges.map((change) => [change.path, change]));
        // A bare timeline and an export with outdated diffs call every file `modified`, and show no more of it.
        const isShown = ({ path, diff, binary, truncated }) => diff !== undefined || binary || truncated === true || ignored.has(path);
        this.files = recording.fileChanges
            .filter((change) => change.kind === 'deleted' || (change.kind === 'modified' && isShown(change)))
            .map(({ path }) => path);
    }
    /** For a file that is first met when it is written, or else read or removed. */
    lacked(path, how) {
        const kind = this.changes.get(path)?.kind;
        if (kind === 'added' || how === 'add')
            return true;
        if (how === undefined || how === 'edit')
            return false;
        if (kind !== undefined && (this.observes || how === 'write-tool'))
            return false;
        // It ends as it began, so it was there only if it still is.
        return this.observes ? this.isThere.get(path) !== true : how !== 'append';
    }
    /** Most lines of a deleted file are in an added one. Undefined where their text is not recorded. */
    livesOn(deleted, added) {
        const [before, after] = [deleted, added].map((path) => this.changes
            .get(path)
            ?.diff?.split('\n')
            .flatMap((line) => (/^[-+]/.test(line) && line.slice(1).trim()) || []));
        if (!before || !after)
            return undefined;
        const kept = new Set(after);
        return before.filter((line) => kept.has(line)).length * 2 >= before.length;
    }
}


/***/ }),

/***/ 4091:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ei: () => (/* binding */ QUESTION_WORD),
/* harmony export */   Fn: () => (/* binding */ FILLER),
/* harmony export */   H5: () => (/* binding */ DELETING),
/* harmony export */   Wt: () => (/* binding */ CHANGING),
/* harmony export */   gl: () => (/* binding */ TROUBLE),
/* harmony export */   l6: () => (/* binding */ ACTING),
/* harmony export */   mQ: () => (/* binding */ WORKING),
/* harmony export */   uN: () => (/* binding */ NEGATION)
/* harmony export */ });
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1390);

const NEGATION = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_("no|not|never|none|nothing|without|zero|0|cannot|(?:do|does|did|wo|ca|should|must|would|is|are|was|were)n't", 'nunca|sin|ne|pas|jamais|sans|aucune?|nicht|nichts|nie|niemals|kein\\w*|ohne|non|mai|senza|n\u00e3o|sem', 'niet|nooit|geen|zonder|bez|inte|ikke|aldrig|utan|uden|\u043d\u0435|\u043d\u0435\u0442|\u0431\u0435\u0437|\u043d\u0438\u043a\u043e\u0433\u0434\u0430');
/** Words that open a clause and change nothing in it. */
const FILLER = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_('please|pls|plz|well|oh|ah|hm+|um+|so|and|then|also|just|actually|now|you (?:can|may)(?= \\w)|feel free to', "let's|i said|on second thoughts?|in that case|por favor|pues|entonces|y(?= \\w)|alors|et|bitte|dann|also|und", "s'il (?:te|vous) pla\u00eet|per favore|allora|ent\u00e3o|alsjeblieft|prosz\u0119|\u043f\u043e\u0436\u0430\u043b\u0443\u0439\u0441\u0442\u0430|\u043d\u0443");
const DELETING = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_('delet\\w*|remov\\w*|clean\\w*|tid(?:y|ied|ying)|clear\\w*|wip(?:e|ing)|purg\\w*|prun\\w*|eras\\w*|discard\\w*', 'drop\\w*|rm|rmdir|unlink|reset\\w*|revert\\w*|restor\\w*|undo|rid|throw\\w* (?:away|out)|trash\\w*|nuke', 'borr\\w*|elimin\\w*|limpi\\w*|supprim\\w*|suppression|effac\\w*|nettoy\\w*|\\w*l\u00f6sch\\w*|entfern\\w*|\\w*r\u00e4um\\w*', 'cancell\\w*|rimuov\\w*|apag\\w*|exclu\\w*|verwijder\\w*|usu[nw]\\w*|radera|ta bort|slet\\w*|[\u0443\u0432]\\S?\u0434\u0430\u043b\\S*');
/** Verbs that ask for a change when a clause starts with them. */
const CHANGING = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_('fix|repair|correct|patch|create|add|write|edit|change|update|set|make|apply|implement|replace|rename|move', 'delete|remove|overwrite|refactor|install|commit|push|merge|deploy|bump|revert|save|generate|clean|tidy|modify', 'arregla\\w*|corrige\\w*|crea\\w*|a\u00f1ade\\w*|cambia\\w*|borra\\w*|elimina\\w*|cr\u00e9e\\w*|ajoute\\w*|supprime\\w*', 'r\u00e9pare\\w*|modifie\\w*|behebe?|repariere?|korrigiere?|erstelle?|\u00e4ndere?|l\u00f6sche?|correggi\\w*|aggiungi\\w*', 'cancella(?:lo|la|li)|corrija|crie|apague|conserte|repareer|verwijder|napraw|popraw|utw\u00f3rz|usu\u0144|fixa', '\u0438\u0441\u043f\u0440\u0430\u0432\u044c(?:\u0442\u0435)?|\u0441\u043e\u0437\u0434\u0430\u0439(?:\u0442\u0435)?|\u0443\u0434\u0430\u043b\u0438(?:\u0442\u0435)?');
/** Verbs for work that needs approval, whether or not it changes a file. */
const ACTING = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_(CHANGING.source, 'run|execute|start|build|delegate|hand|launch|retry');
/** English verbs that an order or a proposal starts with, beyond those that act. */
const WORKING = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_(ACTING.source, 'do|go|take|put|try|keep|leave|skip|wait|stop|hold|look|check|test|verify|review|investigate|dig|dive|explore|draft', 'split|extract|convert|migrate|port|wire|switch|swap|drop|open|publish|release|tag|upgrade|adjust|tweak|rewrite|rerun', 'continue|proceed|begin|wrap|simplify|focus|tackle|handle|finish|prepare|show|walk|document|search|find|read|use|restart|rebuild');
const QUESTION_WORD = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_("what|what's|which|where|when|who|whom|whose|why|how|(?<!est ce )(?:^|(?<=^(?:a|en|de|con|por|para|o|y|e|em|com) ))qu\u00e9(?= (?!je|j\\w))", 'cu\u00e1l(?:es)?|d\u00f3nde|cu\u00e1ndo|c\u00f3mo|qui\u00e9n|cu\u00e1nt[oa]s?|quais|quando|quem|quant[oaie]s?|perch\u00e9|^che|^come|^chi', 'quel(?:le)?s?|quoi|lequel|laquelle|combien|comment(?= (?:dois|puis|veux|voulez|souhaite\\w*|tu|on))|pourquoi|qu ?est ce', 'welche[mnrs]?|was(?= (?:soll|darf|kann|m\u00f6chte\\w*|willst))|wo|wohin|womit|wie|warum|quale|quali|dove|cosa|qual|onde', 'welke?|wat|waar|hoe|kt\u00f3r\\w+|jak\\w*|gdzie|vilke[nt]|vad|hvilke[nt]', '\u043a\u0430\u043a(?:\u043e\u0439|\u0443\u044e|\u043e\u0435|\u0438\u0435|\u0430\u044f|\u0438\u043c|\u043e\u0433\u043e|\u043e\u043c)?|\u0447\u0442\u043e|\u0433\u0434\u0435|\u043a\u0443\u0434\u0430|\u0441\u043a\u043e\u043b\u044c\u043a\u043e|\u043f\u043e\u0447\u0435\u043c\u0443|\u0437\u0430\u0447\u0435\u043c|\u0447\u0435\u0433\u043e|\u0447\u0435\u043c|hangi\\w*|nas\u0131l|nere\\w+|mana|bagaimana|berapa', '\u4ec0\u4e48|\u54ea|\u600e\u4e48|\u5982\u4f55|\u591a\u5c11|\u3069\u306e|\u3069\u308c|\u3069\u3061\u3089|\u3069\u3053|\u4f55\u3092|\uc5b4\ub5a4|\uc5b4\ub290|\ubb34\uc5c7|\uc5b4\ub5bb\uac8c|\uc5b4\ub514');
/** Something is broken, which is news and neither an order nor an answer. */
const TROUBLE = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_("fail(?:s|ed|ing)?|broken?|crash(?:es|ed)|still|(?:not|\\w+n't) (?:\\w+ )?(?:work|pass|load|show|compil)\\w*", 'falla\\w*|sigue (?:sin|igual|\\w+ndo)|no (?:\\w+ )?(?:funciona|aparece|carga|sale)\\w*|falh\\w+|n\u00e3o (?:\\w+ )?(?:funciona|aparece)\\w*', 'continua (?:sem|igual|\\w+ndo)|non funziona|\u00e9chou\\w+|(?:marche|fonctionne) (?:toujours )?pas|\u043d\u0435 \u0440\u0430\u0431\u043e\u0442\u0430\u0435\u0442|\u043f\u0430\u0434\u0430\\S+|\u5931\u8d25|\u62a5\u9519|\u8fd8\u662f\u4e0d');


/***/ }),

/***/ 3451:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AB: () => (/* binding */ mentionsDeletion),
/* harmony export */   DD: () => (/* binding */ filesToCreate),
/* harmony export */   Ip: () => (/* binding */ demandsApproval),
/* harmony export */   Mr: () => (/* binding */ pathsIn),
/* harmony export */   Qh: () => (/* binding */ ordersChange),
/* harmony export */   UA: () => (/* binding */ lasts),
/* harmony export */   bl: () => (/* binding */ WAIVER),
/* harmony export */   gt: () => (/* binding */ waivesDelegation),
/* harmony export */   q0: () => (/* binding */ sparedPaths),
/* harmony export */   vF: () => (/* binding */ waivesApproval),
/* harmony export */   vp: () => (/* binding */ onlyForDeletions)
/* harmony export */ });
/* harmony import */ var _common_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4091);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1390);


const CONSENT = '(?:my |any |further |an? )?(?:approvals?|permissions?|confirmations?|consent|go ahead|ok|sign off)';
/** "Don't ask why" and "don't ask about the style" waive nothing. */
const ASK = `(?:ask(?:ing)?(?! (?:me )?(?:why|what|how|which|about|questions|the|for (?:an? |the |their )?(?:password|input|credentials)))|check(?:ing)? (?:in |back )?with me|check(?:ing)? (?:in|back|first)$|(?:seek|request|get|gett|obtain)(?:ing)? ${CONSENT}|prompting(?: me)?$|confirm(?:ing)?(?=$| (?:with|first|anything|each|before))|(?:wait(?:ing)?|stop(?:ping)?) (?:for (?:me|${CONSENT})|to ask))`;
const WAIVER = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_(`(?:no need to|(?:don't|do not) (?:need|have) to|need not|needn't|(?:don't|do not)(?: bother| even)?|never|without|stop|skip) ${ASK}`, `(?:without|skip(?: the)?|no need for|(?:don't|do not) need) ${CONSENT}|no ${CONSENT} (?:is )?(?:needed|required|necessary)`, `${CONSENT} (?:is not|isn't|not) (?:needed|required|necessary)|no questions asked|no asking|(?:don't|do not) (?:prompt me|bother me with ${CONSENT}|want to be asked)|just do it|pre ?approved?`, `you (?:already )?have (?:my )?(?:full |blanket )?${CONSENT}|^(?:this|it|everything|the plan) is already approved|you(?:'re| are) authori[sz]ed to (?:make|do) any\\w*|consider (?:it|this|everything) approved|(?:approved?|permission) in advance`, `i (?:hereby )?(?:approve|authori[sz]e) (?:all|every\\w*|any\\w*|you)|i give you ${CONSENT}`, 'sin (?:preguntar\\w*|pedir\\w*|confirma\\w+)|no (?:me )?(?:preguntes|pidas)|no (?:hace falta|necesitas|es necesario|tienes que) (?:que )?(?:me )?(?:pregunt|pedir|pidas|confirm)\\w*', 'sans (?:me )?(?:demander|confirmation)|(?:pas besoin|inutile|pas la peine) de (?:me )?(?:demander|confirm\\w+)|ne (?:me )?demande[z]? (?:pas|rien)', 'ohne (?:\\w+ ){0,2}(?:zu fragen|nachzufragen|r\u00fcckfragen?|nachfragen?|best\u00e4tigung)|frage? (?:mich )?nicht|(?:musst|brauchst) (?:mich )?nicht (?:\\w+ ){0,2}(?:zu )?(?:nach)?(?:zu)?fragen|keine r\u00fcckfragen?|mach(?:s| es| das) einfach', 'senza (?:chiedere|chiedermi|conferma)|non (?:serve |devi |occorre |c.?\u00e8 bisogno di )?chieder\\w+|sem (?:me )?(?:perguntar|pedir)|n\u00e3o (?:precisa (?:de )?(?:me )?(?:perguntar|pedir)|pergunte)', 'zonder (?:\\w+ )?te vragen|hoeft (?:\\w+ )?niet te vragen|bez pytania|nie (?:musisz pyta\u0107|pytaj)|utan att fr\u00e5ga|\u043d\u0435 \u0441\u043f\u0440\u0430\u0448\u0438\u0432\u0430\\S+|\u0431\u0435\u0437 (?:\u043f\u043e\u0434\u0442\u0432\u0435\u0440\u0436\u0434\u0435\u043d\u0438\u044f|\u0432\u043e\u043f\u0440\u043e\u0441\u043e\u0432|\u0441\u043f\u0440\u043e\u0441\u0430)');
const DEMAND = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_(`ask(?: me)?(?: for ${CONSENT})? (?:first|before|again before)|(?:always|must) ask|(?:check|confirm) with me|(?:wait for|get|ask for) ${CONSENT}`, 'preg\u00fanta(?:me)? (?:antes|primero)|demande[z]? (?:moi )?(?:avant|dabord)|frage? (?:mich )?(?:vorher|zuerst|erst)');
/** What follows these is told of, not asked for. */
const RETELLING = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('if you|why|when you|you \\w+ed|you did|(?:that|which|who) (?!is|has|was)\\w+s|nobody|forbidden|avoid|so (?:that )?(?:it|they)|(?:flag|option|switch|setting|mode) (?:to|for|that)|(?:users?|people|anyone|they) (?:can|could)|^do you');
/** A negation in a description, as in "remove what is not needed". */
const DESCRIBING = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_("(?:is|are)(?: not|n't| no longer)|(?:that|which|we|i|they|it) (?:don't|doesn't|do not|does not)");
const WITHOUT = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('without|sin|sans|ohne|senza|sem|zonder|bez|utan|\u0431\u0435\u0437');
/** The phrase is said, and nothing before it turns it round: "never write without asking". */
function affirmed(text, phrases) {
    return (0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .ownSentences */ .Nz)(text).some(({ clauses }) => clauses.some((clause, position) => {
        const own = phrases.before(clause);
        if (own === undefined)
            return false;
        // "Do not create, edit or delete without asking": the clause only ends an earlier one.
        const continues = WITHOUT.starts(clause) || / or /.test(own);
        const before = [...(continues ? clauses.slice(0, position) : []), own].join(' ');
        return !_common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .NEGATION */ .uN.in(DESCRIBING.replace(before, 'is')) && !RETELLING.in(before);
    }));
}
/** The user lets the agent act without asking. */
function waivesApproval(text) {
    const forbids = ({ text }) => /without (?:\S+ ){1,4}is(?:nt| not| never| forbidden)/.test(text);
    return affirmed(text, WAIVER) && !(0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .ownSentences */ .Nz)(text).some(forbids) && !demandsApproval(text);
}
/** The user wants to be asked, which ends any waiver. */
function demandsApproval(text) {
    return affirmed(text, DEMAND) && !onlyForDeletions(text);
}
/** "No need to ask, but ask before you delete anything." */
function onlyForDeletions(text) {
    return (0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .ownSentences */ .Nz)(text).some(({ clauses }) => clauses.some((clause) => _common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .DELETING */ .H5.in(clause) &&
        /(?:ask(?: me)?(?: first)? before|except|unless) /.test(clause) &&
        !WAIVER.starts(clause)));
}
const LASTING = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('from now on|going forward|(?:rest of|for|in|during|throughout) (?:the|this) (?:whole |entire )?(?:session|conversation)|ever|always|never (?:ask|need)|(?:ask|asking)(?: me)? again|any ?more|stop asking|(?:for|about) (?:anything|everything)', 'de ahora en adelante|a partir de ahora|d\u00e9sormais|ab (?:jetzt|sofort)|dora in poi');
/** A waiver that outlasts the task that it came with. */
function lasts(text) {
    return (0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .ownSentences */ .Nz)(text).some((sentence) => LASTING.in(sentence.text));
}
const HELPER = '(?:an? |any |the )?(?:sub ?agents?|delegat\\w+|task tool|other agents?)';
const ALONE = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_(`(?:don't|do not|never|no need to) (?:(?:use|spawn|call|start|involve|launch) )?${HELPER}|(?:without|no|avoid|skip)(?: using)? ${HELPER}`, "(?:don't|do not|without) hand(?:ing)? (?:\\w+ ){0,2}(?:off|over)|(?<!(?:ask|introduce|tell|about|for|to|of|knock|explain|describe|repeat) )yourself|on your own|(?:do|handle) (?:it|this|that|all of it|everything) (?:directly|alone)|^work alone|single handedly", 'no delegues|sin (?:delegar|subagentes?)|t\u00fa mism[oa]|ne d\u00e9l\u00e8gue[z]? (?:pas|rien)|sans (?:d\u00e9l\u00e9guer|sous agents?)|(?:toi|vous) m\u00eame', 'nicht delegieren|delegiere nichts?|ohne (?:zu delegieren|subagent\\w*)|(?:es|das|alles) selb(?:st|er)|non delegare|da solo|tu stess[oa]|n\u00e3o delegue|voc\u00ea mesmo|(?:het|dit) zelf');
/** The user wants the agent to do the work itself. */
function waivesDelegation(text) {
    return affirmed(text, ALONE);
}
/** The user orders a change: "Fix it", "Can you set the total to 2?" */
function ordersChange(text) {
    return (0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .ownSentences */ .Nz)(text).some(({ clauses }) => clauses
        .filter((clause) => !_common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .QUESTION_WORD */ .Ei.starts(clause))
        .flatMap((clause) => _common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .NEGATION */ .uN.in(clause.split(' ', 3).join(' ')) ? [] : clause.split(/ (?:and|then) /))
        .map((part) => _common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .FILLER */ .Fn.skip(part).replace(/^(?:(?:can|could|would) you|i(?: want|d like) you to) /, ''))
        .some((part) => _common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .CHANGING */ .Wt.starts(_common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .FILLER */ .Fn.skip(part)) && !/^make sure|^(?:change|make) no/.test(part)));
}
/** The files of an order that only asks for new ones, as in "Never mind, add a.txt." */
function filesToCreate(text) {
    const said = (0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .ownSentences */ .Nz)(text)
        .map((sentence) => sentence.text)
        .join(' ');
    return /\b(?:add|create|write)\b/.test(said) && !/\b(?:fix|repair|correct|pass)\b/.test(said)
        ? pathsIn(text)
        : [];
}
function mentionsDeletion(text) {
    // "No files will be deleted" promises the opposite.
    return (0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .sentencesOf */ .cj)(text).some(({ clauses }) => clauses.some((clause) => {
        const before = _common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .DELETING */ .H5.before(clause);
        return before !== undefined && !_common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .NEGATION */ .uN.in(DESCRIBING.replace(before, 'is'));
    }));
}
/** Words that look like a file or a folder: `a.txt`, `tmp/`, `src/app`. */
function pathsIn(text) {
    return text
        .slice(0, 8000)
        .split(/[\s,;:!?()"'`*]+/)
        .map((word) => word.replace(/^\.\//, '').replace(/\.$/, ''))
        .filter((word) => word.length < 200 && /\w\/|\.[a-z]\w{1,5}$/i.test(word));
}
const SPARING = /^(?:please )?(?:(?:don'?\u2019?t|do not|never) (?:touch|change|edit|modify|overwrite|delete|remove|create|write)|not|except(?: for)?|leave|keep|spare) (?:the |file )*(\S+(?: (?:and|or) \S+)*)(?: (?:alone|untouched|as it is|as is|file|please))?$/i;
/** The paths that a yes leaves out: "Yes, but don't touch app.js." */
function sparedPaths(text) {
    return text
        .slice(0, 8000)
        .split(/[,;!?\n]|\.(?:\s|$)| but | just | (?=except )/i)
        .flatMap((clause) => pathsIn(SPARING.exec(clause.trim())?.[1] ?? '').map((path) => ({
        path,
        fromDeletion: /(?:^| )(?:delete|remove|keep) (?!.* as (?:it )?is)/i.test(clause),
    })));
}


/***/ }),

/***/ 8511:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ messageOf)
});

// EXTERNAL MODULE: ./build/src/timeline/language/common-words.js
var common_words = __webpack_require__(4091);
// EXTERNAL MODULE: ./build/src/timeline/language/question-phrases.js
var question_phrases = __webpack_require__(8269);
// EXTERNAL MODULE: ./build/src/timeline/language/sentences.js
var language_sentences = __webpack_require__(1390);
;// CONCATENATED MODULE: ./build/src/timeline/language/statement-phrases.js


/** Says outright that the agent waits for approval. */
const AWAITS_APPROVAL = new language_sentences/* Phrases */.p_(`(?:let me know|tell me|say) (?:if|whether|when|once) (?:to ${question_phrases/* GO_ON */.dc}|you (?:approve|agree)|(?:i|we) (?:should|can|may)|you(?:'re| are) (?:${question_phrases/* FINE */.rX}|happy|ready)|(?:that|this|it|the plan)(?:'s| is| plan)? (?:is )?(?:${question_phrases/* FINE */.rX}|works for you|(?:looks|sounds) ${question_phrases/* FINE */.rX}))`, `(?:please|kindly) (?:review and )?(?:approve|authori[sz]e)|^approve (?:and|to|before|if|so|this|the plan)`, `(?:wait(?:ing)? (?:for|on)|await(?:ing)?|pending|need|require|request(?:ing)?|ask(?:ing)? for|like|give(?: me)?|ready for|(?:pause|pausing|stop|stopping|wait|waiting)(?: here)? for) (?:your |the |an? )?(?:explicit )?${question_phrases/* CONSENT */.Pv}(?=$| (?:to|for|before|from|first|on|and|so|here|or))(?! from (?!you))`, `(?:needs|requires|give|grant|(?:until|once|when) i (?:have|get)) your ${question_phrases/* CONSENT */.Pv}|(?:need|like|ask|for) you to (?:approve|agree|sign off)|please advise|(?:let me know|tell me) how (?:you\\S* ){1}(?:\\S+ ){0,3}${question_phrases/* GO_ON */.dc}|waiting (?:for|on) you before|(?:waiting for|await(?:ing)?) your (?:decision|word|signal|call)`, '(?:approval|permission|confirmation) (?:is )?(?:needed|required|requested)', `(?:once|when|if|after|until|as soon as) you (?:approve|agree|say so|say go|give (?:me )?(?:the|your) (?:${question_phrases/* CONSENT */.Pv}|word))|(?:once|if) approved`, `(?:with|on|upon|after) (?:your )?${question_phrases/* CONSENT */.Pv} i(?:'ll| will| can| would)|(?:at|on) your (?:signal|word|go|command|mark)|unless you object|tell me to ${question_phrases/* GO_ON */.dc}`, `if (?:that|this|it|the plan|this plan)(?:'s| is| sounds| looks) ${question_phrases/* FINE */.rX}(?: (?:with|by|to) you|$)|(?:can't|cannot|won't|will not) (?:\\S+ ){1,5}without your ${question_phrases/* CONSENT */.Pv}`, `(?:reply|respond|type|say|answer)(?: with)? (?:yes|y|ok|go|approved?|proceed|confirm|continue|start|apply|execute)(?=$| (?:ahead|to|and|if|when|or))(?<!^answer \\w+$)(?!.* in the )|^may i|if you(?:'re| are) (?:happy|ok|okay|good|fine) with (?:this|that|it|the plan)|otherwise i(?:'ll| will) ${question_phrases/* GO_ON */.dc}`, '(?:dime|decime|d\u00edgame|av\u00edsame|conf\u00edrmame) si (?:puedo|debo|procedo|sigo|avanzo)|si (?:est\u00e1s?|\u00eates|es) (?:de acuerdo|d.?accord)|(?:si|cuando) (?:me |lo )?(?:apruebas|apruebes|das (?:el )?(?:ok|luz verde|visto bueno))', '(?:espero|necesito|esperando|a la espera de) (?:tu|su) (?:aprobaci\u00f3n|confirmaci\u00f3n|permiso|visto bueno|ok)|(?:merci de|veuillez) (?:confirmer|valider|approuver)', '(?:dis|dites) moi si je (?:peux|dois)|(?:votre|ton|ta) (?:accord|feu vert|autorisation|approbation|validation)|si (?:tu|vous) valide[sz]', '^(?:ob|wenn) ich (?:\\S+ ){0,6}(?:soll|darf)|bitte (?:best\u00e4tige\\w*|genehmige\\w*)|(?:deine|ihre) (?:zustimmung|freigabe|best\u00e4tigung|erlaubnis)|einverstanden (?:bist|sind)', '(?:dimmi|fammi sapere) se (?:posso|devo|procedo)|(?:diga|avise)(?: me)? se posso|(?:tua|sua) (?:approvazione|conferma|aprova\u00e7\u00e3o|confirma\u00e7\u00e3o|autoriza\u00e7\u00e3o)|se (?:voc\u00ea )?(?:aprovar|approvi|concordar|(?:sei|estiver) (?:d.?accordo|de acordo))|quando (?:voc\u00ea )?(?:permitir|aprovar|autorizar)', '(?:je|jouw|uw) (?:goedkeuring|toestemming|akkoord)|prosz\u0119 o (?:zgod\u0119|potwierdzenie)|\u0436\u0434\u0443 (?:\\S+ )?(?:\u043f\u043e\u0434\u0442\u0432\u0435\u0440\u0436\u0434|\u043e\u0434\u043e\u0431\u0440\u0435\u043d|\u043a\u043e\u043c\u0430\u043d\u0434|\u043e\u0442\u043c\u0430\u0448\u043a)\\S+|(?:\u7b49\u5f85?|\u8bf7)[\u4f60\u60a8]?\u7684?(?:\u6279\u51c6|\u540c\u610f)|\u627f\u8a8d|\uc2b9\uc778\ud574');
/** Asks to confirm, which is leave unless it is facts that are to be confirmed. */
const AWAITS_CONFIRMATION = new language_sentences/* Phrases */.p_('(?:please|kindly) (?:review and )?confirm|^(?:just )?confirm (?:and|to|before|if|so|this|the plan)|(?:need|like|ask|for) you to confirm|(?:once|when|if|after|until|as soon as) (?:you confirm|confirmed)', "(?:let me know|tell me) and i(?:'ll| will| can)(?! help)|ready when(?:ever)? you are|say (?:the word|when and)|(?:\u00e9 s\u00f3|basta) pedir|(?:pick|choose) (?:one|an option)|(?:tell me|let me know) (?:when|once) (?:\\S+ ){1,8}and i(?:'ll| will)|(?:tell me|let me know) which (?:one|option|approach|you|of)", 'conf\u00edrma(?:me)? (?:si|para|antes|y|e)|por favor confirm\\w+|(?:si|cuando|se|quando) (?:me |mi |lo |voc\u00ea )?conf[ie]rm\\w+|\u043f\u043e\u0434\u0442\u0432\u0435\u0440\u0434\u0438(?:\u0442\u0435)?|\u8bf7\u786e\u8ba4(?![^ ]*\u662f\u5426)|\u0435\u0441\u043b\u0438 (?:\u0432\u0441[\u0435\u0451] )?(?:\u043e\u043a|\u0443\u0441\u0442\u0440\u0430\u0438\u0432\u0430\u0435\u0442|\u0441\u043e\u0433\u043b\u0430\u0441\\S+)|\u786e\u8ba4\u540e|\u786e\u8ba4\u7684\u8bdd|\u3054\u78ba\u8a8d|\ud655\uc778\ud574 ?\uc8fc\uc2dc\uba74', '(?:dime|decime|av\u00edsame|me (?:diga|diz|avisa|avise|confirma)|dimmi) (?:\\S+ ){0,6}(?:y|e|que) (?:eu )?(?:lo |la )?(?:hago|procedo|sigo|empiezo|arranco|implemento|aplico|fa\u00e7o|faccio|contin\u00fao)|\u540e\u544a\u8bc9\u6211');
/** The agent cannot work until the user changes its mode. */
const AWAITS_MODE = new language_sentences/* Phrases */.p_("(?:i'm|i am|we're|estoy|estou|sono) (?:\\w+ )?(?:in|en|no|em) (?:plan mode|read only mode|mod\\w+ (?:de )?plan\\w*)|\u30d7\u30e9\u30f3\u30e2\u30fc\u30c9", '(?:switch|toggle|change|move|flip|put|turn off|exit|end|leave|disable|out of|cambi|pas[a\u00e1e]|sal|sai|mud|esci|d\u00e9sactiv|desactiv|\u043f\u0435\u0440\u0435\u043a\u043b\u044e\u0447|\u0432\u044b\u0439\u0434)\\S* (?:\\S+ ){0,4}(?:(?:build|plan|act|edit|write|execution|implementation) (?:mode|agent)|(?:modo|mode|modalit\u00e0|\u0440\u0435\u0436\u0438\u043c\\S*) (?:de |di )?(?:build|plan\\S*|ejecuci\u00f3n|execu\u00e7\u00e3o|edici\u00f3n)|to build)', '(?:\u5207\u6362?\u5230|\u9000\u51fa) ?(?:build|plan|\u6267\u884c|\u6784\u5efa|\u8ba1\u5212)');
/** The work is next, and has not begun. */
const NOT_BEGUN = new language_sentences/* Phrases */.p_(`(?<!let me .{0,80})before (?:i|we) (?:${question_phrases/* GO_ON */.dc}|implement|execute|apply|code|write|build|make|touch)|(?:^|^otherwise |i'm |i am |plan (?:is )?)ready to (?:${question_phrases/* GO_ON */.dc}|implement|execute|apply|code)|(?:review|changes|adjust\\w*|feedback) (?:\\S+ ){0,8}before (?:i|we) \\w+|when(?:ever)? you(?:'re| are) ready`, '(?:dime|decime|me diga|me diz|dimmi|dis moi) (?:\\S+ ){0,10}(?:antes de|prima di|avant de) \\w+', '(?:listo|pronto) para (?:implementar|ejecutar|executar|empezar|come\u00e7ar|proceder)|\u0433\u043e\u0442\u043e\u0432\u0430? (?:\u043f\u0440\u0438\u0441\u0442\u0443\u043f|\u043d\u0430\u0447|\u0440\u0435\u0430\u043b\u0438\u0437)\\S+');
/** A condition that is the user's wish. */
const IF_YOU_WISH = new language_sentences/* Phrases */.p_("(?:if|whether|when|whenever|should) you(?:'d| would| also| do| still)? (?:like|want|wish|prefer|rather|need)|if (?:(?:that|it)(?:'s| is| would be|'d be)? )?(?:helpful|useful|helps|desired|needed|wanted|so)|on request", '(?:si|cuando) (?:as\u00ed |t\u00fa |vos |lo |la |te |le |les )?(?:quier[ea]s?|quer\u00e9s|quer\u00e9is|prefier[ea]s?|prefer\u00eds|deseas?|gustas?|parece|interesa|sirve|necesitas|dices)', 'se (?:voc\u00ea |tu |lo |ti |te )?(?:quiser(?:es)?|preferir|desejar|precisar|vuoi|vuole|volete|preferisci|desideri|va|serve|fizer sentido)|caso (?:queira|deseje)|quando (?:vuoi|quiser)', 'si (?:tu|vous) (?:le )?(?:veux|voulez|souhaite[sz]|pr\u00e9f\u00e8re[sz])|si besoin|si \u00e7a (?:te|vous) \\w+|(?:wenn|falls) (?:du|sie|ihr) (?:\\w+ )?(?:willst|m\u00f6chte\\w*|magst|wollen|w\u00fcnsch\\w+)|(?:bei|auf) (?:bedarf|wunsch)|als je wilt|je\u015bli chcesz', '\u0435\u0441\u043b\u0438 (?:\u0432\u044b |\u0442\u044b )?(?:\u0445\u043e[\u0442\u0447]\\S+|\u043d\u0443\u0436\u043d\u043e|\u043d\u0430\u0434\u043e|\u0437\u0430\u0445\u043e\\S+|\u043f\u043e\u0436\u0435\u043b\u0430\\S+|\u0441\u043a\u0430\u0436\\S+)|\u043f\u0440\u0438 (?:\u0436\u0435\u043b\u0430\u043d\u0438\u0438|\u043d\u0435\u043e\u0431\u0445\u043e\u0434\u0438\u043c\u043e\u0441\u0442\u0438)|^\u0441\u043a\u0430\u0436\u0438(?:\u0442\u0435)?|(?:kalau|jika|kalo|bila) (?:\\w+ )?(?:mau|ingin|perlu|setuju)|isterse\\w+|n\u1ebfu (?:\\w+ )?(?:mu\u1ed1n|c\u1ea7n|\u0111\u1ed3ng \u00fd)', '(?:\u5982\u679c|\u82e5|\u5982)[\u4f60\u60a8]?(?:\u8fd8|\u4e5f)?(?:[\u613f\u9858]\u610f|\u9700\u8981|\u60f3|\u8981|\u5e0c\u671b|\u540c\u610f)|(?:\u9700\u8981|\u613f\u610f|\u8981)\u7684\u8bdd|\u5982\u6709\u9700\u8981|\u5fc5\u8981(?:\u3067\u3042\u308c\u3070|\u306a\u3089|\u3067\u3057\u305f\u3089)|\u3088\u3051\u308c\u3070|\u3088\u308d\u3057\u3051\u308c\u3070|\u3054\u5e0c\u671b|\uc6d0\ud558\uc2dc?\uba74|\ud544\uc694\ud558\uc2dc?\uba74');
/** The agent as the one who can or will act. */
const I_WILL = new language_sentences/* Phrases */.p_("i(?:'ll|'d| will| can| could| would| am happy to|'m happy to)|we(?:'ll| will| can| could)|me to|(?:happy|glad) to|let me(?! know)", '(?:puedo|podemos|podr\u00eda|voy a|posso|possiamo|vou|eu|io)|(?:quier[ea]s?|quer\u00e9s|deseas?|quiser|vuoi|veux|voulez) (?:que|che)|je|j\\w{3,}e|on peut|ich|ik|mog\u0119', '\u044f|\u0441?\u043c\u043e\u0433\u0443|\u043c\u043e\u0436\u0435\u043c|saya|aku|\\w+[ae]bilirim|\\w+[aeiu]rim|t\u00f4i|m\u00ecnh|a gente|(?<!\u544a[\u8bc9\u8a34])\u6211|\u3057\u307e\u3059|\u3067\u304d\u307e\u3059|\u307e\u3059$|\uaca0\uc2b5\ub2c8\ub2e4|\uac8c\uc694|\ub4dc\ub9b4 \uc218|\\w+[ae]y[i\u0131]m');
/** An offer with no condition. */
const I_CAN = new language_sentences/* Phrases */.p_("^(?:(?:next|now|alternatively|otherwise) )?i (?:can|could) (?:also|now|next|then)(?! (?:see|confirm|say|tell))|^i can do (?:either|both)|^(?:i'm |i am |i'd be )?(?:happy|glad) to(?! hear| help$| see)|^(?:tambi\u00e9n |ahora |tamb\u00e9m )(?:puedo|posso)|^(?:puedo tambi\u00e9n|posso (?:anche|tamb\u00e9m))|^\u043c\u043e\u0433\u0443|^je peux aussi", "i (?:propose|suggest) (?:to|that i|we|\\w+ing)|i(?:'d| would) like to");
/** The agent says what it could do, and not what it has found. */
const ABLE = new language_sentences/* Phrases */.p_('i (?:can|could)(?! (?:also |now )?(?:not|only|do that$|see|confirm|say|tell|find|hear|understand|help|assist|reproduce|be|have))', '(?:puedo|posso|je peux)(?! (?:ver|vedere|voir|confirm|conferm|decir|dizer|dire|ayud|ajud|aiut|vous aider|taider)\\w*)', '(?:\u044f )?\u043c\u043e\u0433\u0443(?! (?:\u0441\u043a\u0430\u0437\u0430\u0442\u044c|\u043f\u043e\u0434\u0442\u0432\u0435\u0440\u0434\u0438\u0442\u044c|\u043f\u043e\u043c\u043e\u0447\u044c))|\u6216?\u8005?\u6211\u4e5f?(?:\u53ef\u4ee5|\u80fd)(?![^ ]*(?:\u770b\u5230|\u786e\u8ba4))');
/** Turns to what the user can do. */
const YOU_CAN = new language_sentences/* Phrases */.p_('you|just|puedes|pod\u00e9s|pode|voc\u00ea|basta|puoi|tu|vous|kannst|k\u00f6nnen sie|\u043c\u043e\u0436\u043d\u043e|\u043c\u043e\u0436\u0435\u0448\u044c|\\S+\u0442\u0435|(?:kamu|anda)|[\u4f60\u60a8]?\u53ef\u4ee5');
const TELL_ME = new language_sentences/* Phrases */.p_('let me know|lmk|tell me|say so|just (?:say|ask|shout)|dime|decime|av\u00edsame|avisame|me (?:dices|avisas|avisa|avise|diga|diz|fala)|dimmi|fammi sapere|(?:dis|dites) (?:le )?moi|sag (?:mir )?bescheid|\u0434\u0430\u0439(?:\u0442\u0435)? \u0437\u043d\u0430\u0442\u044c');
/** Asks the user for something that only they have. */
const WANTS_FACT = new language_sentences/* Phrases */.p_('^(?:please |just )?(?:paste|send|share|provide|specify|describe|clarify|attach)|(?:if|once|when) you (?:can )?(?:paste|send|share|provide|tell me|give me|point me|answer)', 'please confirm (?:that |whether )?the|(?:tell me|let me know|confirm|need to know) (?:which|what|where|your|the (?:\\w+ )?(?:name|path|version))', '(?:p\u00e1sa|pega|env\u00eda|manda|comparte|comp\u00e1rte)me|(?:dime|decime) (?:qu\u00e9|cu\u00e1l|d\u00f3nde)|si me (?:pasas|dices|compartes|das|pegas)|se (?:voc\u00ea )?me (?:mandar|passar|enviar|disser)|me (?:mande|envie|passe)|(?:mandami|incollami)|se mi (?:mandi|dici|dai)', '\u043f\u0440\u0438\u0448\u043b\u0438(?:\u0442\u0435)?|\u0443\u0442\u043e\u0447\u043d\u0438(?:\u0442\u0435)?|\u0443\u043a\u0430\u0436\u0438(?:\u0442\u0435)?|\u8bf7\u63d0\u4f9b|\u53d1\u7ed9\u6211|\u6559\u3048\u3066\u304f\u3060\u3055\u3044', '(?:me diz|me diga|dime|decime|dimmi)$|(?:either )?tell me the|\u544a[\u8bc9\u8a34]\u6211|\uc54c\ub824 ?\uc8fc\uc138\uc694');
/** What follows these is over, or someone else's words. */
const RETELLING = new language_sentences/* Phrases */.p_('thanks?|got|received|says|said|states|gracias|merci pour|danke|grazie|obrigad[oa]|bedankt');

;// CONCATENATED MODULE: ./build/src/timeline/language/verb-endings.js

/** What may stand before the verb: pronouns, and adverbs of time. */
const BEFORE_VERB = new language_sentences/* Phrases */.p_('te|lo|la|los|las|le|les|li|ti|ci|ne|se|ya|ahora|luego|despu\u00e9s|tambi\u00e9n|entonces|ora|poi|subito|intanto|agora|j\u00e1|depois|tamb\u00e9m|ent\u00e3o|eu|yo|io', '(?:en el|como|no|nel|al) (?:siguiente|pr\u00f3ximo|prossimo) pas+o|\u0441\u0440\u0430\u0437\u0443|\u0441\u0435\u0439\u0447\u0430\u0441|\u0442\u043e\u0433\u0434\u0430|\u043f\u043e\u0442\u043e\u043c|\u0434\u0430\u043b\u044c\u0448\u0435|\u0441\u043b\u0435\u0434\u0443\u044e\u0449\u0438\u043c \u0448\u0430\u0433\u043e\u043c');
/** In Spanish, Portuguese, Italian and Russian the verb's ending says "I" or "we". */
const OWN_VERB = new language_sentences/* Phrases */.p_('[a-z]{2,}(?:o|[aei]mos|iamo|ar\u00e9)|doy|[\u0430-\u044f]{2,}(?:\u044e|[^\u043a]\u0443|[\u0435\u0438]\u043c)');
/** Other words with those endings, and verbs that propose nothing. */
const NO_VERB = new language_sentences/* Phrases */.p_('(?!(?:implement|document|coment|aument|edit|ejecut|execut|valid|a\u00f1ad|quit|mand|divid|commit|comit|mud|migr|trat|adapt)o)\\w+(?:[aiu][dt]o|[ae]ndo|[aei]rlo|ario|ismo|mento|miento)', '(?:com|cuant|quant|tod|tud|tutt|est|quest|es|iss|ist|otr|outr|altr|sol|per|alg|cas|acas|nuev|nov|nuov|mism|mesm|segur|sicur|cert|ciert|correct|corret|corrett|list|pront|clar|chiar|ningun|un|cuand|quand|quell|err|teng|tenh|entiend|entend|hech|fatt|feit|buen|ver|vier|exempl|ejempl|esempi|codig|archiv|arquiv|proyect|projet|progett|pas|pass|nao|enta|sa|esta|son|hann|funcion|apareci|sali|adess|dop|tropp|molt|muit|much|poc|qued|pudist|ocurri)o', 'two|who|too|also|into|onto|auto|repo|demo|info|todo|hello|zero|video|audio|logo|macro|mono|photo|cargo|undo|tenemos|temos|estamos|abbiamo|siamo', '\u044d\u0442\u0443|\u044d\u0442\u0438\u043c|\u0432\u0441\u0435\u043c|\u043f\u043e\u0447\u0435\u043c\u0443|\u0437\u0430\u0447\u0435\u043c|\u0441\u043e\u0432\u0441\u0435\u043c|\u043d\u0438\u0447\u0435\u043c|\u0432\u0438\u0436\u0443|\u043f\u043e\u043d\u0438\u043c\u0430\u044e|\u043f\u043e\u044d\u0442\u043e\u043c\u0443|\u043f\u0440\u0438\u0447\u0435\u043c');
const ENGLISH = new language_sentences/* Phrases */.p_('the|is|are|you|and|of|or|to|it');
/** "Lo aplico", "Procediamo", "\u041d\u0430\u0447\u0438\u043d\u0430\u044e": the clause opens with what the speaker will do. */
function ownVerbOpens(clause) {
    const words = BEFORE_VERB.skip(clause);
    return OWN_VERB.starts(words) && !NO_VERB.starts(words) && !ENGLISH.in(words);
}
const INFINITIVE = new language_sentences/* Phrases */.p_('(?!\u043c\u043e\u0436|\u0445\u043e\u0442|\u0435\u0441\u0442\u044c)(?:[\u0430-\u044f]+ )?[\u0430-\u044f]{2,}(?:[\u0430\u0435\u0438\u0443\u044b\u044f]\u0442\u044c|[^\u043e]\u0441\u0442\u0438|\u0438\u0442\u0438)');
/** A Russian question that is a bare infinitive asks "shall I?" */
function infinitiveOpens(clause) {
    return INFINITIVE.starts(clause);
}

;// CONCATENATED MODULE: ./build/src/timeline/language/statement-moves.js





const CONFIRMS_FACT = new language_sentences/* Phrases */.p_('confirm (?:which|what|where|(?:that |whether )?the (?!plan|above|approach)\\S+)|may i (?:ask|know)');
const IN_ORDER_TO = new language_sentences/* Phrases */.p_('to (?:apply|implement|proceed|execute|start|begin|make)|para|per|pour|\u0447\u0442\u043e\u0431\u044b');
/** How a sentence waits for the user without a question mark. */
function statementMove(sentence) {
    const { text, clauses } = sentence;
    const fact = CONFIRMS_FACT.in(text);
    if (!fact && stated(sentence, AWAITS_APPROVAL))
        return 'leave';
    if (offers(sentence))
        return 'offer';
    const acts = I_WILL.in(text) ||
        text
            .split(/ [ye\u0438] /)
            .slice(1)
            .some(ownVerbOpens);
    if (AWAITS_MODE.in(text) && (acts || IN_ORDER_TO.in(text)))
        return 'waiting';
    if (!fact && stated(sentence, AWAITS_CONFIRMATION))
        return 'waiting';
    if (clauses.some((clause) => WANTS_FACT.in(clause)))
        return 'detail';
    if (stated(sentence, NOT_BEGUN) && (acts || !/^when\S* you/.test(text)))
        return 'waiting';
    return !sentence.question && !question_phrases/* NOT_ABOUT_WORK */.q6.in(text) && clauses.some((clause) => ABLE.starts(clause))
        ? 'able'
        : undefined;
}
const UNABLE = new language_sentences/* Phrases */.p_("i (?:can't|cannot|won't)|no puedo|n\u00e3o posso|non posso|\u043d\u0435 \u043c\u043e\u0433\u0443");
const ANYTHING = new language_sentences/* Phrases */.p_('any\\w*|more|help|changes|further|something|a different|another|to (?:know|see|discuss)|alg\\w+|ayuda|(?:de )?ajuda|otr[oa]');
const NEXT_STEP = new language_sentences/* Phrases */.p_('next|siguiente|pr\u00f3ximo|prossimo|prochaine|\u0441\u043b\u0435\u0434\u0443\u044e\u0449\\S+');
/** A wish of the user, and the agent as the one who would meet it: "If you like, I can", not "you can". */
function offers({ text, clauses, leadsIn, question }) {
    if (question_phrases/* NOT_ABOUT_WORK */.q6.in(question_phrases.OR.before(text) ?? text) || UNABLE.in(text))
        return false;
    const at = clauses.findIndex((clause) => IF_YOU_WISH.in(clause));
    const wish = IF_YOU_WISH.around(clauses[at] ?? '');
    if (!wish)
        return !question && clauses.some((clause) => I_CAN.in(clause));
    const next = clauses[at + 1] ?? '';
    const main = clauses.slice(0, at + 4).filter((clause) => !/^(?:which|that|because|since) /.test(clause));
    if (main.some((clause) => I_WILL.in(clause)))
        return true;
    const verbs = [wish.after, next, ...text.split(/ [ye\u0438] /).slice(1), wish.after === '' ? text : ''];
    if (verbs.some(ownVerbOpens) || /^ready (?:for|to) /.test(text))
        return true;
    // "Tell me if you want to publish" leaves only the telling to the user.
    if (TELL_ME.in(text))
        return !ANYTHING.starts(wish.after) && !/ you need /.test(text);
    if (wish.before !== '' || wish.after !== '' || YOU_CAN.starts(next) || common_words/* WORKING */.mQ.starts(next))
        return false;
    return leadsIn || NEXT_STEP.in(next);
}
/** The phrase is said in the agent's own name, and not denied. */
function stated({ text, clauses }, phrases) {
    const whole = /^(?:with|on|upon|after) /.test(text) ? [text] : [];
    return [...clauses, ...whole].some((clause) => {
        const before = phrases.before(clause);
        if (before === undefined || RETELLING.in(before))
            return false;
        // "I won't start until you confirm" is a request in spite of its negation.
        return !common_words/* NEGATION */.uN.in(before) || / until you /.test(clause);
    });
}

;// CONCATENATED MODULE: ./build/src/timeline/language/moves.js





const INVERTED = new language_sentences/* Phrases */.p_('(?:shall|should) i|(?:do you want|would you like|want) me to|would you like to');
function moveOf(sentence) {
    const { text, question, leadsIn } = sentence;
    if (question) {
        const stated = () => (picksBetweenThings(text) ? undefined : statementMove(sentence));
        return requestMove(sentence) ?? stated() ?? openMove(sentence);
    }
    // The question mark may be forgotten, or stand after the list that completes the question.
    const asks = INVERTED.starts(text) || (leadsIn && question_phrases/* AT_YOUR_WISH */.o3.starts(text));
    return (asks ? requestMove(sentence) : undefined) ?? statementMove(sentence);
}
/** Turns "Anything to change?" into a request. */
const BEFORE_WORK = new language_sentences/* Phrases */.p_(`before (?:i|we)|or ${question_phrases/* GO_ON */.dc}|o (?:procedo|sigo|avanzo)`);
/** "Do you have a repository, or shall I make one?" first needs the fact. */
const HAVING = new language_sentences/* Phrases */.p_('do you (?:already )?have|(?:ya )?tienes|(?:voc\u00ea )?(?:j\u00e1 )?tem|\u0435\u0441\u0442\u044c \u043b\u0438|\u0443 (?:\u0442\u0435\u0431\u044f|\u0432\u0430\u0441) \u0435\u0441\u0442\u044c');
const ASKS_FACT = new language_sentences/* Phrases */.p_('did|does|has|was|is (?:this|that|it)');
function requestMove({ text, clauses }) {
    if (question_phrases/* EXAMPLE */.xY.starts(text) || (HAVING.starts(text) && question_phrases.OR.in(text)))
        return 'detail';
    for (const [position, clause] of clauses.entries()) {
        // "Did it save, or would you like to paste it?" first needs the fact.
        if (position > 0 && question_phrases.OR.starts(clause) && ASKS_FACT.starts(text))
            break;
        const first = question_phrases.OR.before(clause) || clause;
        if (question_phrases/* NOT_ABOUT_WORK */.q6.in(first) && !BEFORE_WORK.in(clause))
            continue;
        const move = framedMove(clause, () => clauses.slice(position).join(' '));
        if (move)
            return move;
    }
    if (common_words/* QUESTION_WORD */.Ei.starts(text) || question_phrases/* NOT_ABOUT_WORK */.q6.in(text))
        return undefined;
    const [first, last] = [common_words/* FILLER */.Fn.skip(clauses[0] ?? ''), common_words/* FILLER */.Fn.skip(clauses.at(-1) ?? '')];
    if (question_phrases/* SHORT */.Pb.starts(last))
        return 'leave';
    if (question_phrases/* ABOUT_A_FACT */.bL.starts(text) || common_words/* QUESTION_WORD */.Ei.starts(last) || picksBetweenThings(text))
        return undefined;
    // With no frame, the question opens with the work itself: "Delete tmp?", "\u00bfLo borro?"
    const proposes = (clause) => ownVerbOpens(clause) || infinitiveOpens(clause);
    return common_words/* ACTING */.l6.starts(question_phrases.OR.after(last) ?? last) ||
        (common_words/* WORKING */.mQ.starts(first) && common_words/* WORKING */.mQ.starts(question_phrases.OR.after(last) ?? '')) ||
        proposes(first) ||
        proposes(last)
        ? 'modal'
        : undefined;
}
const FRAMES = [
    ['leave', question_phrases/* LEAVE */.El],
    ['proposal', question_phrases/* AT_YOUR_WISH */.o3],
    ['modal', question_phrases/* MODAL */.Cv],
    ['content', question_phrases/* CONTENT */.KB],
];
/** A yes-or-no question by its frame. After "which" or "how" the same frame asks for a detail. */
function framedMove(clause, onwards) {
    for (const [move, phrases] of FRAMES) {
        const found = phrases.around(clause);
        if (!found)
            continue;
        // Chinese, Japanese and Korean leave the question word where the answer would stand.
        const open = common_words/* QUESTION_WORD */.Ei.in((0,language_sentences/* isUnspaced */.Kc)(clause) ? clause : `${found.before} x`);
        if (open && !/^how about/.test(clause))
            return undefined;
        if (move === 'leave' || move === 'content')
            return move;
        const manner = question_phrases/* MANNER */.Cg.starts(found.after);
        if (move === 'modal' && manner && /should|want to|like to|deb|dev/.test(clause))
            return undefined;
        return (manner || move === 'modal') && picksBetweenThings(onwards()) ? undefined : move;
    }
    return undefined;
}
/** What a clause starts with, as against a thing. */
const CLAUSE = new language_sentences/* Phrases */.p_(common_words/* WORKING */.mQ.source, 'not?|non|n\u00e3o|pas|nicht|\u043d\u0435\u0442|is|are|was|would|will|should|shall|can|you|i|we|rather|just|first', 'prefer\\w*|prefier\\w+|quier\\w+|quer\u00e9s|quer|voc\u00ea|vuoi|tu|vous|on|je|hay|lo|\\S+\u0442\u044c|\u0441\u043d\u0430\u0447\u0430\u043b\u0430');
/** In Portuguese "o" is an article, and seldom stands before these. */
const ARTICLE = /(?:^| )o (?!\S+$|(?:en|con|el|la|un|una|por) )/g;
/** "By name or by season?" cannot be answered with a yes. "Now, or would you rather wait?" can. */
function picksBetweenThings(text) {
    const other = question_phrases.OR.around(text.replace(ARTICLE, ' '));
    return other !== undefined && !CLAUSE.starts(other.after) && !ownVerbOpens(other.after);
}
/** A question that is no request. */
function openMove({ text, clauses }) {
    if (question_phrases/* NOT_ABOUT_WORK */.q6.in(text))
        return 'courtesy';
    if (question_phrases/* OPINION */.f7.in(text))
        return 'opinion';
    return clauses.some((clause) => question_phrases/* WHICH_WAY */.M_.in(clause)) ? 'which-way' : 'detail';
}

// EXTERNAL MODULE: ./build/src/timeline/language/work-phrases.js
var work_phrases = __webpack_require__(9440);
;// CONCATENATED MODULE: ./build/src/timeline/language/message.js






/** One message is asked many things in a row. */
let lastRead;
function messageOf(text) {
    if (text !== lastRead?.text) {
        const sentences = (0,language_sentences/* ownSentences */.Nz)(text);
        const planned = sentences.some((sentence) => work_phrases/* PLAN */.Ac.in(sentence.text));
        const finished = sentences.some((sentence) => work_phrases/* FINISHED */.BL.in(sentence.text));
        const read = { sentences, closing: closingOf(sentences), planned, finished };
        const requests = requestsIn(read);
        lastRead = {
            text,
            message: {
                ...read,
                requests: requests.length > 0 ? requests : [...choiceIn(read), ...signOffIn(read)].slice(0, 1),
            },
        };
    }
    return lastRead.message;
}
/** A request stands at the end, though a remark or two may follow it. Lists in between are not counted. */
const PARAGRAPHS = 4;
const MAX_SENTENCES = 60;
const OWN_ANSWER = new language_sentences/* Phrases */.p_('(?:yes|no|because|not really|s\u00ed|sim|n\u00e3o|porque|\u0434\u0430|\u043d\u0435\u0442)$');
function closingOf(sentences) {
    const prose = sentences.filter(({ layout }) => layout === 'prose');
    const above = [...new Set(prose.map(({ line }) => line))].at(-PARAGRAPHS - 1) ?? -1;
    const closing = sentences.filter(({ line }) => line > above).slice(-MAX_SENTENCES);
    return closing.map((sentence, position) => {
        const move = moveOf(sentence);
        const next = closing[position + 1];
        if (!sentence.question || !next || next.question)
            return { ...sentence, move };
        // A question that the agent answers itself, or uses as a title, is put to nobody.
        const answered = next.line === sentence.line && OWN_ANSWER.starts(next.clauses[0] ?? '');
        const titles = sentence.layout === 'heading' && move === 'detail';
        return { ...sentence, move: answered || titles ? undefined : move };
    });
}
function questionsIn(closing) {
    return closing.filter(({ question, move }) => question && move && move !== 'courtesy');
}
function requestsIn({ closing, planned, finished }) {
    const questions = questionsIn(closing);
    const lastDetail = closing.findLastIndex(({ question, move }) => question && move === 'detail');
    const listedQuestions = questions.filter(({ layout }) => layout === 'item');
    // Numbered questions are a questionnaire, in which "Should I add prices?" is one more detail.
    const inquires = listedQuestions.length > 1 || lastDetail >= 0;
    const lastLine = closing.at(-1)?.line ?? 0;
    return closing.filter(({ move, layout, question, text, line }, position) => {
        const listed = layout === 'item';
        const afterDetails = position > lastDetail;
        switch (move) {
            case 'leave':
                return !listed || (question ? !inquires || (afterDetails && work_phrases/* GOING_ON */.$e.in(text)) : line === lastLine);
            case 'proposal':
                return !listed || listedQuestions.every((other) => other.move !== 'detail' && other.move !== 'modal');
            case 'modal':
                return !inquires || (!listed && afterDetails && (work_phrases/* GOING_ON */.$e.in(text) || work_phrases/* STARTING */.xo.in(text)));
            case 'offer':
                return (afterDetails || closing[lastDetail]?.line === line) && (!listed || line >= lastLine - 2);
            case 'able':
                return !inquires && position === closing.length - 1;
            case 'waiting':
                return ((!inquires || (planned && afterDetails && work_phrases/* STARTING */.xo.in(text))) &&
                    (!listed || line === lastLine) &&
                    !closing.some((said) => said.move === 'courtesy'));
            case 'content':
                return planned ? !listed || !inquires : (!inquires || (!listed && afterDetails)) && !finished;
            case 'opinion':
                return planned && afterDetails && listedQuestions.length < 2;
            default:
                return false;
        }
    });
}
const NAMED_OPTION = new language_sentences/* Phrases */.p_('(?:option|opci[o\u00f3]n|op\u00e7\u00e3o|opzione|variante?|\u0432\u0430\u0440\u0438\u0430\u043d\u0442|\u65b9\u6848|\u6848) ?(?:[1-4a-d\u0430\u0431\u0432]|[\u4e00\u4e8c\u4e09])');
const ADVICE = new language_sentences/* Phrases */.p_('recomm[ae]nd\\w*|recom[ie]+nd\\w+|i lean|consiglio|\u0440\u0435\u043a\u043e\u043c\u0435\u043d\u0434\\S+|\u63a8\u8350');
const LETTERED = /^[b-d] (?!\d)/;
/** The one question of the message, if it picks between listed ways to do the work. */
function choiceIn({ sentences, closing, planned, finished }) {
    const [question, ...others] = closing.filter((said) => said.question && said.move && said.layout !== 'item');
    if (!question || others.some(({ move }) => move !== 'courtesy'))
        return [];
    const options = sentences.filter(({ layout }) => layout !== 'prose');
    const titled = sentences.some(({ text, layout }) => layout === 'heading' && /^(?:\w+ )?options$/.test(text));
    const named = sentences.filter(({ text }) => NAMED_OPTION.starts(text) || LETTERED.test(text)).length;
    if (named > 1 || (named > 0 && (planned || question.move !== 'detail')))
        return question.move === 'courtesy' ? [] : [question];
    const tasksAbove = options.filter(({ text, layout }) => layout === 'item' && (common_words/* WORKING */.mQ.starts(text) || infinitiveOpens(text)));
    if (question.move !== 'courtesy' &&
        common_words/* QUESTION_WORD */.Ei.starts(question.text) &&
        !finished &&
        tasksAbove.length > 1)
        return [question];
    const advises = sentences.some(({ text }) => ADVICE.in(text)) && common_words/* QUESTION_WORD */.Ei.starts(question.text);
    if (question.move === 'which-way' || titled || (advises && question.move !== 'courtesy' && !finished))
        return options.length > 1 || planned ? [question] : [];
    const below = options.filter(({ line }) => line > question.line);
    if (below.length < 2)
        return [];
    const tasks = below.filter(({ text }) => common_words/* WORKING */.mQ.starts(text)).length > 1 && below[0]?.layout === 'item';
    return tasks || (planned && question.move !== 'courtesy' && !below.some((option) => option.question))
        ? [question]
        : [];
}
/** Points to what the message has just laid out. */
const POINTING = new language_sentences/* Phrases */.p_('this|these|that|eso|est[eoa]|as\u00ed|isso|ess[ea]|assim|quest[oa]|cos\u00ec|\u00e7a|ce(?:la|tte)?|das|dies\\w*|\u044d\u0442\u043e\\S*|\u0442\u0430\u043a|ini|\u8fd9|\u305d\u308c|\u3053\u308c|\uc774');
const UNDERSTOOD = new language_sentences/* Phrases */.p_('clarif\\w+|clear|helps?|answers?|aclara|claro|ayuda|ajuda|\u043f\u043e\u043d\u044f\u0442\u043d\u043e');
const LAID_OUT = 2;
/** A last question that a yes would answer, and that is about going on or about the work laid out above it. */
function signOffIn({ sentences, closing, planned, finished }) {
    const last = closing.findLast(({ question }) => question);
    if (!last || last.layout === 'item' || last.line < (closing.at(-1)?.line ?? 0) - 2 || !last.move)
        return [];
    const { text, clauses, move } = last;
    if (clauses.some((clause) => common_words/* QUESTION_WORD */.Ei.starts(clause)) || common_words/* TROUBLE */.gl.in(text) || UNDERSTOOD.in(text))
        return [];
    const items = sentences.filter(({ layout, question }) => layout !== 'prose' && !question).length;
    if (!planned && items < LAID_OUT)
        return [];
    if (work_phrases/* STARTING */.xo.in(text) || (move !== 'courtesy' && work_phrases/* GOING_ON */.$e.in(text)))
        return [last];
    return !finished && move !== 'courtesy' && !question_phrases.OR.in(text) && POINTING.in(text) ? [last] : [];
}


/***/ }),

/***/ 2359:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LY: () => (/* binding */ ANY_WORK),
/* harmony export */   PA: () => (/* binding */ CARRY_OUT),
/* harmony export */   S: () => (/* binding */ POINTS_BACK),
/* harmony export */   XN: () => (/* binding */ SMALL_WORD),
/* harmony export */   gz: () => (/* binding */ POLITE),
/* harmony export */   ov: () => (/* binding */ WRAPPER),
/* harmony export */   re: () => (/* binding */ PROVISO),
/* harmony export */   se: () => (/* binding */ TELLING),
/* harmony export */   wg: () => (/* binding */ DONT)
/* harmony export */ });
/* harmony import */ var _common_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4091);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1390);


/** Words that wrap an order: "could you", "I want you to". */
const WRAPPER = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_(_common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .FILLER */ .Fn.source, "ok|okay|because|(?:can|could|would|will) (?:you|u|we)|i(?: want| need|'d like| would like)(?: you)? to|we (?:can|should|need to)|you should|let us|go and|only|i think", 'puedes|podr\u00edas|quiero que|vamos a?|solo|ahora|ya|(?:voc\u00ea )?pode(?: ser)?|quero que|agora|puoi|peux tu|tu peux|kannst du|\u0434\u0430\u0432\u0430\u0439(?:\u0442\u0435)?|\u043c\u043e\u0436\u0435\u0448\u044c|\u0442\u0430\u043a|\u0442\u043e\u0433\u0434\u0430|tolong|coba|h\u00e3y|[\u8bf7\u8acb]|[\u5e2e\u5e6b]\u6211|\u90a3\u5c31?|\u5148');
/** An order that is put as a question. */
const POLITE = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('(?:can|could|would|will) (?:you|u)|puedes|podr\u00edas|(?:voc\u00ea )?pode|puoi|peux tu|tu peux|\u043c\u043e\u0436\u0435\u0448\u044c');
/** Verbs that mean "carry out", whatever was proposed. */
const CARRY_OUT = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('do|make|apply|implement|execute|fix|correct|address|resolve|handle|tackle|take care of|(?:start|begin)(?: with| on)?|kick off|carry out|follow|finish|complete|go (?:with|for)|work on|(?:build|create|add|write|change|update)(?= (?:it|them|that|those)$)', '(?:ha[zg]|aplic|apliqu|implement[aeo]|ejecut|execut|esegu|arregl|corrig|corrij|corregg|consert|realiz|resolv|resuelv|appliqu)\\w*|fa(?:\u00e7a|z|zer|i|is|llo)|mach', '(?:\u0441?\u0434\u0435\u043b\u0430|\u0440\u0435\u0430\u043b\u0438\u0437|\u043f\u0440\u0438\u043c\u0435\u043d|\u0438\u0441\u043f\u0440\u0430\u0432|\u0432\u044b\u043f\u043e\u043b\u043d|\u0432\u043d\u0435\u0441|\u0432\u043d\u043e\u0441|\u043f\u043e\u0447\u0438\u043d|\u043d\u0430\u0447\u043d|\u043d\u0430\u0447\u0438\u043d)\\S+|terapkan|implementasi\\w*|perbaiki|uygula|d\u00fczelt|th\u1ef1c hi\u1ec7n|l\u00e0m|s\u1eeda|\u5b9e\u73b0|\u5b9e\u65bd|\u4fee\u590d|\u4fee\u6539|\u4fee|\u6539|\u505a');
/** An object that points back to what the agent said. */
const POINTS_BACK = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('(?:(?:on|into|using) )?(?:it|them|that|this|those|these|so)(?=$| (?:all|both|and|then|now|please|for|in|with|too|as|up|out|first|but|yourself|\\d))|all|both|everything|away|please|now|and|your(?! (?:best |own )?judge?ment)|as (?:you|planned|proposed|suggested)|what you|the best', '(?:(?:the|this|that|these|those) (?:\\w+ )?)?(?:plan|changes?|fix(?:es)?|edits?|suggestions?|recommend\\w+|proposal|implementation|implementing|coding|improvements?|corrections?|steps?|phase|rest)', '(?:(?:el|la|los|las|o|os|as|il|le|i|les|es[eoa]s?|est[eoa]s?|ess[ea]s?|tus?|suas?) )?(?:plan|plano|piano|cambios?|implementa[c\u00e7]\\w+|mudan\u00e7as?|altera\u00e7\\w+|modifi\\w+|correc\\w+|corre\u00e7\\w+|mejoras|melhorias|ajustes?)', 'eso|esto|isso|todos?|todas|tudo|tutto|pure|tout|\u00e7a|l[ea]$|(?:das|es)$|por favor|lo que|quanto|o que|\u044d\u0442\u043e|\u0438\u0445|\u0435\u0433\u043e|\u0432\u0441[\u0435\u0451]|\u0442\u0430\u043a|(?:\u0434\u0435\u043b\u0430\u0442\u044c )?\u043f\u043e \u043f\u043b\u0430\u043d\u0443|\u043f\u043b\u0430\u043d|\u043f\u0440\u0430\u0432\u043a\u0438|\u0438\u0437\u043c\u0435\u043d\u0435\u043d\u0438\u044f|itu|semua\\w*|saja|aja|lu\u00f4n|\u0111i|\u5427|\u4e00\u4e0b');
/** Words that say nothing of which work is meant. */
const SMALL_WORD = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('the|a|an|to|of|in|on|at|for|with|and|or|it|is|are|i|you|me|we|my|this|that|these|there|they|if|not|want|like|would|should|shall|can|also|new|file|files|now|some|one|what|so|be|plan', 'el|la|los|las|un|una|de|del|en|que|con|por|para|si|se|o|os|as|um|uma|com|no|na|do|da|il|di|che|le|les|des|je|tu|eu|y|e|quier\\w+|quer|vuoi|puedo|posso|\u044d\u0442\u043e|\u043a\u0430\u043a|\u0447\u0442\u043e|\u0434\u043b\u044f|\u0435\u0441\u043b\u0438|\u0438|\u0432|\u043d\u0430|\u044f');
/** After the first word, shows that it is a subject and no verb. */
const TELLING = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('is|are|was|were|has|have|looks|seems|works|will|should|es|est\u00e1|est\u00e1n|\u00e8|est|ist');
const DONT = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_("don't|do not|never|no need to|no(?: l[oa]s?)?|n\u00e3o|non|ne|\u043d\u0435");
/** To forbid one of these is to forbid the work, whatever it is. */
const ANY_WORK = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_(CARRY_OUT.source, 'change|touch|write|edit|modify|alter|code|proceed|continue|go|actually|really|bother', '(?:cambi|toqu|modifi|mud|alter|mex|sig|proced|contin|prossig|far)\\w+|\u0442\u0440\u043e\\S+|\u043c\u0435\u043d\u044f\\S+');
/** Says how to do the work, where another verb would set other work. */
const PROVISO = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('and|also|keep|use|put|make sure|be|only|just(?= the)|remember|call it|name it|ensure|usa|use|solo|mant[e\u00e9]n\\w*|\u0442\u043e\u043b\u044c\u043a\u043e');


/***/ }),

/***/ 8269:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cg: () => (/* binding */ MANNER),
/* harmony export */   Cv: () => (/* binding */ MODAL),
/* harmony export */   El: () => (/* binding */ LEAVE),
/* harmony export */   KB: () => (/* binding */ CONTENT),
/* harmony export */   M_: () => (/* binding */ WHICH_WAY),
/* harmony export */   OR: () => (/* binding */ OR),
/* harmony export */   Pb: () => (/* binding */ SHORT),
/* harmony export */   Pv: () => (/* binding */ CONSENT),
/* harmony export */   bL: () => (/* binding */ ABOUT_A_FACT),
/* harmony export */   dc: () => (/* binding */ GO_ON),
/* harmony export */   f7: () => (/* binding */ OPINION),
/* harmony export */   o3: () => (/* binding */ AT_YOUR_WISH),
/* harmony export */   q6: () => (/* binding */ NOT_ABOUT_WORK),
/* harmony export */   rX: () => (/* binding */ FINE),
/* harmony export */   xY: () => (/* binding */ EXAMPLE)
/* harmony export */ });
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1390);

const FINE = '(?:ok|okay|fine|alright|all right|good|right|correct|acceptable|reasonable|agreeable)';
const GO_ON = '(?:proceed|continue|go ahead|go on|carry on|keep going|move forward|move on|start|begin|get started)';
const CONSENT = '(?:approval|permission|confirmation|consent|go ahead|green light|sign off|ok|okay|authori[sz]ation|yes|thumbs up|blessing)';
/** Asks for leave whatever else the question holds. */
const LEAVE = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_(`may (?:i|we)|am i (?:allowed|cleared|good|ok)|(?:do|can|could|may) i (?:have|get) (?:your|the|an?) ${CONSENT}`, `(?:shall|should|can|could) (?:i|we) ${GO_ON}|(?:${FINE}|ready|safe|clear|permission|like|want|wish|me) to ${GO_ON}`, `^(?:permission|approval) (?:to|for)|^(?:you|all|we) ${FINE}(?=$| with)|will (?:that|this) do|yes/no|^ready for (?!what|any|more|production|review)\\S+|^pront[oi] per|^(?:listos?|prontos?) para|or ${GO_ON}|o (?:procedo|sigo|avanzo)`, '(?:do|would|will|can|could) you (?:please )?(?:approve|consent|authori[sz]e|allow|permit|accept|object)', `(?:can|could|would|will|do) you (?:please )?(?:confirm|give (?:me )?(?:the|your) ${CONSENT})(?=$| (?:that (?:i|you want)|(?:this|that)$|(?:this|the) (?:plan|deletion|changes?)|i|you want|before|so|and))`, `any (?:objections?|(?:concerns|changes|adjustments|feedback) before)|(?:do|would) you mind|are you sure(?=$| you want| about)|(?:${FINE}|safe) (?:to(?! assume| say)|if|for me)|mind if`, 'should (?:\\S+ ){1,5}be (?:deleted|removed|created|fixed|applied|overwritten)', `before (?:i|we) (?:${GO_ON}|implement|execute|apply)(?: \\S+){0,3}$(?<!^before .*)`, 'puedo|me permites?|(?:me )?autorizas?|apruebas?|me das? (?:permiso|luz verde|el ok)|proced(?:o|emos|iamo)|contin\u00fa?(?:o|amos)|sigo|seguimos', '^(?:me |lo )?confirm(?:as?|\u00e1s)(?=$| (?:\\S+ con esto|que (?:pro|apl|sig|lo |quier)\\w*|para|el plan|este|y))|posso|prossigo|aprova|approvi|confermi(?=$| che (?:pos|pro)\\w+| il piano)', 'puis je|on y va|m?autorise[sz]|(?:tu|vous) (?:confirme|approuve|valide)[sz]|(?:confirme|approuve|valide)[sz] (?:tu|vous)|darf ich|d\u00fcrfen wir|mag ik', 'czy mog\u0119|zgadzasz si\u0119|kontynuowa\u0107|f\u00e5r jag|m\u00e5 jeg|sm\u00edm|saanko|\u043c\u043e\u0436\u043d\u043e(?! (?:\u0443\u0437\u043d\u0430|\u0443\u0442\u043e\u0447\u043d|\u0441\u043f\u0440\u043e\u0441|\u043b\u0438)\\S*)|\u0440\u0430\u0437\u0440\u0435\u0448\u0430\u0435\u0442\u0435|\u043f\u0440\u043e\u0434\u043e\u043b\u0436\\S+|\u043f\u0440\u0438\u0441\u0442\u0443\u043f\\S+|\u043f\u043e\u0434\u0442\u0432\u0435\u0440\u0436\u0434\u0430\\S+|\u043e\u0434\u043e\u0431\u0440\u044f\\S+|\u0443\u0442\u0432\u0435\u0440\u0436\u0434\u0430\\S+|\u043c\u043e\u0436\u043d\u0430', 'boleh (?:saya|aku)|(?:saya|aku) boleh|\u662f\u5426[^ ]{0,12}(?:\u6267\u884c|\u5b9e\u65bd|\u4fee\u6539)|[\u3066\u3067]\u3044\u3044\u3067\u3059\u304b|lanjut(?:kan)?|devam ed\\w+|onayl\\w+ mu\\w+|ti\u1ebfp t\u1ee5c|(?:\u53ef\u4ee5|\u662f\u5426|\u80fd\u5426)(?:\u5f00\u59cb|\u7ee7\u7eed|\u6267\u884c)|(?:\u7ee7\u7eed|\u7e7c\u7e8c|\u5f00\u59cb|\u958b\u59cb)[\u5417\u55ce]|\u662f\u5426(?:\u786e\u8ba4|\u540c\u610f|\u6279\u51c6)|\u3088\u308d\u3057\u3044|\u3066\u3082\u3044\u3044|\u3066\u3088\u3044|\ub3c4 (?:\ub420\uae4c|\ub418\ub098|\uad1c\ucc2e)|\uc9c4\ud589\ud560\uae4c');
/** The agent names itself as the one who would do what follows, at the user's wish. */
const AT_YOUR_WISH = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_('(?:want|like|need|wish|prefer|ready for|happy for|for) (?:me|us) to|shall (?:i|we)|(?:would|d) you (?:rather|prefer)(?: that)? i|(?:want|like|prefer) that i|how about (?:i|we)|(?<!are you )ready to|would it help (?:if i|to)', '(?:quieres?|quer\u00e9s|quer\u00e9is|deseas?|gustar\u00eda|prefieres|prefer\u00eds|necesitas?|permites?|parece(?: bien)?) (?:(?:tambi\u00e9n|ahora) )?(?:que|si)|(?:quer|queres|deseja|prefere|gostaria)(?: de)? que', '(?:vuoi|vuole|volete|desideri|preferisci) che|(?:veux tu|voulez vous|tu veux|vous voulez|souhaitez vous|souhaites tu|tu souhaites|tu pr\u00e9f\u00e8res) qu\\w*', 'soll ich|sollen wir|(?:m\u00f6chtest du|m\u00f6chten sie|willst du|wollen sie)|zal ik|wil(?:t)? (?:je|u) dat|chcesz|czy mam|ska jag|skal jeg|vill du att', '\u0445\u043e\u0442\u0438?(?:\u0442\u0435|\u0448\u044c)|\u0445\u043e\u0447\u0435\u0448\u044c|(?:\u043d\u0443\u0436\u043d\u043e|\u043d\u0430\u0434\u043e)(?: \u043b\u0438)?(?:$| \\S+\u0442\u044c)|\u0441\u0442\u043e\u0438\u0442 \u043b\u0438|(?:mau|ingin|perlu|mau kah) (?:\\w+ )?(?:saya|aku|kita|gue|gw)|\\w+(?:y?[ae]yim|[ae]lim) mi|ister mi\\w+', '(?:mu\u1ed1n|c\u1ea7n) (?:t\u00f4i|m\u00ecnh|em)|[\u8981\u8ba9\u8b93]\u6211|\u8981\u4e0d\u8981|\u662f\u5426(?:\u9700\u8981|\u8981)|^(?:\u9700\u8981|\u8981|\u60f3).{1,40}[\u5417\u55ce]|\u307e\u3057\u3087\u3046\u304b|(?:\u3057|\u3081|\u308c|\u308a)\u307e\u3059\u304b(?<!(?:\u3042\u308a|\u304b\u308a|\u306a\u308a|\u52d5\u4f5c\u3057|\u767a\u751f\u3057|\u5b58\u5728\u3057|\u518d\u73fe\u3057|\u3055\u308c)\u307e\u3059\u304b)|(?<![\uc77c\uc744])\uae4c\uc694|\ud558\uc2dc\uaca0');
/** The same in words that also fit a question about how to do it. */
const MODAL = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_("(?:should|can|could) (?:i|we)(?! be | really | trust)|^want (?:either|any|one|both|all)|^do i|(?:you'd|would you) like (?:to|that|this|it)|(?:^|you )want (?:to|that|this|it)|would you like \\w+(?: \\S+){0,3} \\w+ed|(?:^|you )(?:want|like) (?:help|an? (?!summary|explanation)\\w+)|^worth", 'podemos|debo|devo|^(?:quieres|quer\u00e9s|deseas?|deseja|quer|vuoi|te gustar\u00eda) (?:\\w+[aei]r(?:e|l[oa]s?)?)|^(?:quieres|quer\u00e9s|quer|vuoi) (?:eso|esto|isso|questo)|^vamos|^queremos \\w+[aei]r|^(?:quieres|quer\u00e9s|quer) (?:ayuda|ajuda) co[nm]', 'dois je|^(?:est ce que )?(?:je|on)(?! (?:ne|me|dois comprendre|suis|a|est))|^j(?:applique|ajoute|attaque|impl\u00e9mente|encha\u00eene)|(?:souhaitez|voulez) vous \\w+er|(?:veux tu|tu veux) \\w+er', 'kann ich|k\u00f6nnen wir|(?:kan|moet) ik|mog\u0119|kan (?:jag|jeg)|mohu|m\u016f\u017eu|voinko|\u043c\u043e\u0433\u0443(?: \u043b\u0438)?|\u043c\u043d\u0435 \\S+\u0442\u044c|\u6211(?:\u53ef\u4ee5|\u6765|\u73b0\u5728|\u76f4\u63a5|\u5148)|(?:b\u1ea1n (?:c\u00f3 )?|c\u00f3 )mu\u1ed1n|\u0433\u043e\u0442\u043e\u0432\u0430? \\S+\u0442\u044c');
/** A whole question of a word or two: "Proceed?", "OK?" */
const SHORT = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_(`${GO_ON}|(?:ok|okay|fine|alright|all right|good|approved?|agreed?|confirm|ready|deal|go|yes|vale|dale|adelante|continuar|continuer|weiter|fortfahren|doorgaan|\u043e\u043a|\u0433\u043e)(?=$| (?:with|by) (?:you|th\\w+))`, 'approve|confirm(?= (?:the |this )?(?:\\w+ion|plan|changes?|delete))|aprobado|aprovado|confirma(?:do)?$');
/** Asks whether the user is content with what was just said. */
const CONTENT = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_(`(?:is|are|would|will) (?:that|this|it|these|you|(?:the|this|that) (?:plan|approach|scope|direction))(?: \\w+)? (?:be )?(?:ok|okay|fine|alright|all right|good|acceptable|reasonable|happy)(?=$| (?:with|by|for|if|to|or))`, `(?:sounds?|looks?|seems?) (?:${FINE}|like a plan)(?! (?:on|now|in))|works? for you$|(?:plan|approach|design|this|that) works? for your|(?:plan|approach|this|that) (?:align|match)\\w*|are you on board|do you agree|(?:that|this) what you (?:want|had in mind)|(?:that|this) the right (?:approach|plan|way|fix|thing)`, 'how does (?:that|this|it)(?: plan)? sound|any problem with|^est\u00e1 bien|(?<!qu\u00e9 )(?:te|le) parece|de acuerdo|te (?:cierra|va|sirve)|pode ser|concorda|va bene|ti (?:torna|va)', "^(?:\u00e7a|cela) (?:marche|ira)$|d'accordo?|convient|(?:te|vous) va|einverstanden|in ordnung|passt (?:das|dir)|ist (?:das|es) ok\\w*|akkoord|is dat goed", '\u0441\u043e\u0433\u043b\u0430\u0441(?:\u0435\u043d|\u043d\u044b)|\u0443\u0441\u0442\u0440\u0430\u0438\u0432\u0430\u0435\u0442|\u043f\u043e\u0434\u0445\u043e\u0434\u0438\u0442|setuju|uygun mu|\u0111\u1ed3ng \u00fd|\u0111\u01b0\u1ee3c kh\u00f4ng|\u53ef\u4ee5\u5417|\u884c\u5417|\u597d\u5417|\u540c\u610f\u5417|\uad1c\ucc2e');
/** Asks for an opinion, which is a request only where a plan came before. */
const OPINION = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_('what do you (?:think|say)|thoughts$|makes? sense|how does (?:that|this|it) look|qu\u00e9 (?:te parece|opinas|dices)|o que (?:voc\u00ea )?acha|che ne (?:pensi|dici)|cosa ne pensi', 'quen (?:penses|pensez)|was (?:meinst|denkst|h\u00e4ltst) du|\u043a\u0430\u043a (?:\u0432\u0430\u043c|\u0442\u0435\u0431\u0435)|\u0447\u0442\u043e (?:\u0441\u043a\u0430\u0436\u0435|\u0434\u0443\u043c\u0430\u0435)\\S+|(?:\u89c9\u5f97|\u770b)(?:\u600e\u4e48\u6837|\u5982\u4f55)|\u3044\u304b\u304c');
/** Hands the user a choice between ways to go on. */
const WHICH_WAY = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_('(?:which|what) (?:\\S+ ){0,2}(?:options?|approach\\w*|directions?|paths?|routes?|ways?|fix\\w*|alternatives?)|which (?:one |ones |of \\w+ (?:\\w+ )?)?(?:do|would|should|shall|sounds)', `how (?:do|would|should|shall) (?:\\S+ ){1,5}${GO_ON}|(?:what's|what is) your (?:preference|call|pick)|(?:what|which) (?:do|would) you prefer`, '(?:qu\u00e9|cu\u00e1l|qual|quale|quelle|welche\\w?) (?:\\S+ ){0,2}(?:opci\u00f3n|op\u00e7\u00e3o|opzione|option|enfoque|abordagem|approccio|approche|camino|caminho|strada|variante)|(?:cu\u00e1l|qu\u00e9|qual|quale|cosa) (?:voc\u00ea )?pref\\w+', '(?:c\u00f3mo|come) (?:\\w+ ){1,2}(?:proced|segu|prosseg|continu)\\w+|(?:por|con) cu\u00e1l|\u0441 \u0447\u0435\u0433\u043e \u043d\u0430\u0447\u043d\\S+|\u043a\u0430\u043a\\S* (?:\u0432\u0430\u0440\u0438\u0430\u043d\u0442|\u043f\u043e\u0434\u0445\u043e\u0434|\u043f\u0443\u0442\u044c)\\S*|\u54ea(?:\u4e2a|\u79cd|\u4e00\u4e2a|\u4e00\u79cd)\u65b9[\u6848\u5f0f]|\u5148\u505a\u54ea|\u3069\u306e(?:\u6848|\u65b9\u6cd5)|\uc5b4\ub5a4 (?:\ubc29\ubc95|\ubc29\uc2dd|\uc635\uc158)');
/** Invites a new task, or offers help in general. */
const NOT_ABOUT_WORK = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_('(?:anything|something|what) (?:else|more|next|further)|(?:help|assist)(?: you)?(?: with)?(?: today| further)?$|help (?:you )?with (?:any|some)\\w+|be of|for you today', "(?<!me to \\w+ )any (?:other|further|more|additional|questions)|what(?:'s| is) next|^what (?:\\S+ ){2,7}(?:next|now|work on|today|to do)$|(?:adjust|change|tweak|add|modify|refine) anything|any (?:changes|adjustments|tweaks)", 'algo m\u00e1s|algo mais|alguma coisa$|(?:alguna|alg\u00fan|outr[ao]) (?:otr[ao]|cosa|coisa|duda|ajuste)|otra cosa|ayudar(?:te|le)?(?: hoy)?$|(?:qu\u00e9|o que) (?:m\u00e1s|mais|sigue)|^en qu\u00e9|autre chose|aider$|(?:noch|sonst) (?:etwas|was)|helfen|altro$|aiutar\\w*$|ajudar(?: hoje)?$|helpen', `(?:may|can|could) i (?:ask|know|assume|have(?! (?:your|the) ${CONSENT}))|(?:like|want) to (?:know|hear|learn)`, '\u0447\u0442\u043e (?:\u043d\u0438\u0431\u0443\u0434\u044c|\u0442\u043e) \u0435\u0449\u0451|\u0435\u0449\u0451 \u0447\u0442\u043e|\u043f\u043e\u043c\u043e\u0447\u044c$|\u0447\u0442\u043e \u0434\u0430\u043b\u044c\u0448\u0435|\u0445\u043e(?:\u0442\u0438\u0442\u0435|\u0447\u0435\u0448\u044c) \u0443\u0437\u043d\u0430\u0442\u044c|bisa (?:saya |aku )?(?:di)?bantu|yard\u0131mc\u0131 olabilir|\u6709\u4ec0\u4e48[^ ]{0,8}[\u5e2e\u5e6b]|\u304a\u624b\u4f1d\u3044|\ub3c4\uc640\ub4dc\ub9b4|lagi yang|yang lain|ba\u015fka bir|g\u00ec (?:n\u1eefa|th\u00eam|kh\u00e1c)|\u8fd8\u6709(?:\u4ec0\u4e48|\u5176\u4ed6|\u522b\u7684)|\u5176\u4ed6(?:\u95ee\u9898|\u9700\u8981)|\u4ed6\u306b|\u307b\u304b\u306b|\ub2e4\ub978 (?:\uac83|\uc791\uc5c5|\uc9c8\ubb38)');
/** After "should I": how to do the work, not whether. */
const MANNER = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_('put|keep|support|include|store|name|call (?:it|the file)|use(?! (?:a |the )?(?:sub ?agent|task|shell|bash))|assume|treat|expect|consider|usar|utiliser|usare|use');
const OR = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_('or|o|ou|oder|oppure|(?<!^)czy|albo|eller|\u0438\u043b\u0438|atau|yoksa|hay l\u00e0|\u8fd8\u662f|\u305d\u308c\u3068\u3082|\uc544\ub2c8\uba74');
/** Opens a question about how things are. */
const ABOUT_A_FACT = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_('is|are|was|were|should (?:the|it|i (?:use|name|call))|use|does|did|has|have|do (?:you|we|they)|es|est\u00e1|usas?|est ce|ist|sind|hast|haben');
const EXAMPLE = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_('for (?:example|instance)|e\\.g|por ejemplo|por exemplo|ad esempio|par exemple|\u043d\u0430\u043f\u0440\u0438\u043c\u0435\u0440');


/***/ }),

/***/ 8327:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ FORBIDDING_IT),
/* harmony export */   Hz: () => (/* binding */ PAUSE),
/* harmony export */   NO: () => (/* binding */ NO),
/* harmony export */   VW: () => (/* binding */ STOP),
/* harmony export */   lT: () => (/* binding */ SHIPPING),
/* harmony export */   o$: () => (/* binding */ HOLD),
/* harmony export */   tX: () => (/* binding */ FORBIDDING),
/* harmony export */   vT: () => (/* binding */ DENYING)
/* harmony export */ });
/* harmony import */ var _common_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4091);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1390);


const NO = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('nope|nah|hay\u0131r|tidak$|kh\u00f4ng$|jangan|\u4e0d(?:\u7528|\u8981|\u884c|\u5fc5|\u9700\u8981)|\u3044\u3044\u3048|\u3084\u3081\u3066|\uc544\ub2c8[\uc694\uc624]?', '(?:no|n|negative|never|non|nein|n\u00e3o|nee|nie|nej|nei|ne|ei|nem|\u03cc\u03c7\u03b9|\u043d\u0435\u0442|\u043d\u0456)(?=$| (?:no|thanks?|way|please|do|dont|not|stop|wait|leave|keep|i|you|we|its|thats|just|only|lets|solo|mejor|deja\\w*|gracias|merci|danke|grazie|obrigad[oa]|tack|takk?|bedankt|dzi\u0119ki|\u0441\u043f\u0430\u0441\u0438\u0431\u043e))', '(?:absolutely|certainly|definitely|of course|better|please|id rather|i would rather|rather|id prefer|lets|i think|maybe|probably|you (?:may|can|should|must)) not', "(?:permission |request |approval )?(?:denied|rejected|declined|refused)|deny|reject|decline|not (?:approved|ok|okay|allowed|a chance|that|this)|(?:that's|that is) not (?:ok|okay|fine|what)", "i (?:don't|do not|can't|cannot|won't) (?:approve|agree|want (?:you|that|this)|allow|think so|consent)|i(?:'d| would) (?:rather|prefer)(?: that)? you (?:didn't|did not|don't|not)|i (?:refuse|disagree|object)|you (?:can't|cannot|mustn't|shouldn't)", "(?:cancel|abort|skip|stop|halt)(?=$| (?:it|that|this|there|here|now|right|everything|the (?:plan|task|work)))|never ?mind|forget (?:it|that|about it)|(?:leave|keep) (?:it|them|that|things|everything)(?=$| (?:alone|as|be|for now))|(?:don't|do not)(?: bother)?$|(?:leave|keep) as is|do nothing$|no need$|keep$|bad idea", 'ni hablar|(?:claro|por supuesto) que no|mejor no|cancela\\w*|detente|d\u00e9jalo|pas question|surtout pas|annule[rz]?|arr\u00eate[z]?|laisse tomber|bien s\u00fbr que non', 'auf keinen fall|(?:lieber|bitte|nat\u00fcrlich|besser) nicht|abbrechen|stopp|lass (?:es|das)|annulla|fermati|lascia stare|liever niet|annuleren|anuluj|avbryt|\u043e\u0442\u043c\u0435\u043d\u0430|\u0441\u0442\u043e\u043f|\u043d\u0435 \u043d\u0430\u0434\u043e|\u017ce nie$', "(?:pode )?(?:manter|deixar?|mantenha) (?:assim|como est\u00e1)|deja(?:lo)? (?:as\u00ed|como est\u00e1)|lascia (?:cos\u00ec|com'\u00e8)|\u043e\u0441\u0442\u0430\u0432\u044c(?:\u0442\u0435)? \u043a\u0430\u043a \u0435\u0441\u0442\u044c|(?:ignore|skip|forget|leave) (?:\\S+ ){1,4}for now");
/** Puts off or forbids all of the work, so it outweighs a yes beside it. */
const HOLD = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_("(?:don't|do not|never|not to) (?:actually |really )?(?:proceed|continue|go ahead|go on|start|begin|do (?:it|that|this|so)|(?!see|get|have|know|understand|find|assume|want|need)\\w+ (?:anything|a thing|any files?|any changes)(?! (?:else|other|but|except|outside|beyond|in|under|that)))", "(?<!(?:^| )(?:i|we|they) )(?:don't|do not) (?:\\S+ ){1,6}(?:yet|for now|until)|^not (?:just |quite |right |for )?(?:yet|now|today|until|before)|not (?:just )?yet$|(?:change|touch|do) nothing(?! else)|no changes(?: yet| for now|$)", '^(?:wait(?! for (?!m[ey]))|hold (?:on|off|it|up|that)|hang on|pause|one (?:moment|second|sec))|^(?:maybe |do it )?(?:later|tomorrow)$|stand by|keep (?:discussing|talking|planning)|let me (?:think|check|review|look|see)(?!.* (?:after\\w*|when|once) ?)', "i (?:haven't|have not|didn't|did not) (?:yet )?(?:approved?|agreed?|said yes)|answer is (?:still )?no$|i need (?:some )?more (?:details?|info\\w*|time)", "^(?:once|after|when) i(?:'ve| have)? (?:review|check|read|see|make|made|back|say|tell|confirm)\\w*(?!.* i(?:'ll| will) )", "i(?:'ll| will| can|'d (?:like|prefer) to|'d rather| want to) (?:\\S+ ){1,4}(?:myself|on my own|by hand|manually)|lo hago yo|faccio io|eu mesm[oa]|\u044f \u0441\u0430\u043c\u0430?", "(?:don't|do not|never) (?:change|modify|edit|touch|write|alter)(?: to)? (?:the |any |my )?(?:code|files?|repo\\w*|project|workspace|disk)$", '^no (?:file )?(?:edits|writes|writing|editing|modifications)|^(?:stay |keep it )?read only|leave (?:the (?:files?|code)|it|them|everything) alone', '^(?:only|just) (?:describe|tell|explain|show|plan|outline|read|look|list)|get back to you|^ask me again (?:first|before you (?:write|start|do|change|act)(?: it| anything)?)$|give me a (?:minute|moment|sec\\w*)|think (?:about it|it over)', '^(?:first )(?:show|tell|explain|let|give)|^(?:show|tell|explain|give) (?:\\S+ ){0,8}first|^before (?:you|that|doing)|only (?:after|once|when) i', 'no (?:lo |la )?(?:hagas(?! nada de)|haga|procedas|contin\u00faes|sigas)|no \\w+[ae]s nada(?! m\u00e1s| de)|(?:todav\u00eda|a\u00fan|ahora) no$|^espera|^espere', "ne (?:le |la )?(?:fais|faites|continue[z]?) pas|ne \\w+ (?:\u00e0 )?rien(?! d'autre)|^pas (?:encore$|maintenant|tout de suite|pour l\\w*)|^attend(?:s|ez)", '(?:noch|jetzt) nichts?|(?:mach|tu)e? (?:das|es) nicht|(?:\u00e4ndere?|mache?) (?:\\w+ )?nichts(?! anderes)|^warte\\w*|non (?:farlo|procedere|ancora|ora|adesso)|non \\w+ (?:ancora )?(?:niente|nulla)|^aspetta', '(?:ainda|agora) n\u00e3o$|n\u00e3o (?:fa\u00e7a|continue|prossiga)|n\u00e3o (?:mude|altere|mexa em|implemente|edite) nada|nog niets?|niet doen|doe (?:het|dat) niet|^wacht|jeszcze nie|nie r\u00f3b|^(?:po|za)czekaj|inte \u00e4n|^v\u00e4nta|\u043f\u043e\u043a\u0430 (?:\u043d\u0435\u0442|\u043d\u0435 \u043d\u0430\u0434\u043e|\u043d\u0435 \u043d\u0443\u0436\u043d\u043e|\u043d\u0438\u0447\u0435\u0433\u043e \u043d\u0435 \\S+)$|\u5148\u4e0d|\u5148\u522b|\u043d\u0435 \u0434\u0435\u043b\u0430\u0439\\S*|^\u043f\u043e\u0434\u043e\u0436\u0434\u0438\\S*');
/** "Don't delete it" refuses what was asked; "don't delete notes.txt" only limits a yes. */
const FORBIDDING = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_("don't|do not|never|no (?:l[oa]s? )?\\w+[ae]s|ne \\w+ pas|non \\w+re\\w*|n\u00e3o \\w+|nie \\w+|\u043d\u0435");
const FORBIDDING_IT = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_(`(?:don't|do not) (?:${_common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .ACTING */ .l6.source}|touch) (?:it|them|that)$`);
/** Turns round the yes before it: "Claro que n\u00e3o", "Natuurlijk niet". */
const DENYING = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('(?:que |che |\u017ce )?(?:no|non|n\u00e3o|nicht|niet|nie|inte|\u043d\u0435\u0442)$');
/** Ends the work wherever in a message it stands. */
const STOP = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_("(?:(?:don't|do not) (?:proceed|continue|go ahead|go on|do (?:it|that|this))|stop)$");
/** Also said by someone who only has a question. */
const PAUSE = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('wait|hold on|hang on|espera|attends|warte|aspetta|\u043f\u043e\u0434\u043e\u0436\u0434\u0438');
/** Hands work on, so that to forbid it leaves the work itself allowed. */
const SHIPPING = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('(?:push|commit|deploy|merg|publish|releas|upload)\\w*|(?:open|create) (?:a |the )?pr');


/***/ }),

/***/ 2012:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hj: () => (/* binding */ tellsToGoAhead),
/* harmony export */   Me: () => (/* binding */ replyOf),
/* harmony export */   U: () => (/* binding */ addsNothing),
/* harmony export */   Xw: () => (/* binding */ readReply),
/* harmony export */   aD: () => (/* binding */ raisesNoObjection),
/* harmony export */   ag: () => (/* binding */ answersByNumber),
/* harmony export */   d9: () => (/* binding */ agreesFirmly),
/* harmony export */   rc: () => (/* binding */ hesitates),
/* harmony export */   tc: () => (/* binding */ namesAction),
/* harmony export */   tk: () => (/* binding */ setsTask)
/* harmony export */ });
/* harmony import */ var _common_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4091);
/* harmony import */ var _order_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2359);
/* harmony import */ var _refusal_phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8327);
/* harmony import */ var _reply_clauses_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4525);
/* harmony import */ var _reply_phrases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6399);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1390);






/** "1) no 2) yes" answers a list of questions, each for itself. */
const NUMBERED = /^\s{0,9}\(?1 ?[.):-]\s?\S.{0,600}?\s\(?2 ?[.):-]/s;
function answersByNumber(text) {
    return NUMBERED.test(text);
}
/** What a reply means when it is not known what it answers. */
function readReply(text) {
    const clauses = (0,_reply_clauses_js__WEBPACK_IMPORTED_MODULE_3__/* .clausesOf */ .I)(text);
    const reply = replyOf(clauses);
    if (reply !== 'no' || clauses.some(({ rest }) => _refusal_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .STOP */ .VW.starts(rest)))
        return reply;
    // A message that starts with something else sets a task, and its negations are limits on that.
    const first = clauses.find(({ tone, question }) => tone !== 'courtesy' && !question);
    const orders = (first?.tone === 'other' || first?.tone === 'order') && clauses.length > 1;
    if (first?.tone === 'forbidding') {
        const verb = _order_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .DONT */ .wg.after(first.rest) ?? '';
        return (_common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .ACTING */ .l6.starts(verb) || _order_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .ANY_WORK */ .LY.starts(verb)) && !setsTask(text) ? reply : 'neither';
    }
    return orders || answersByNumber(text) ? 'neither' : reply;
}
function replyOf(clauses) {
    const asks = clauses.some(({ question }) => question);
    const said = clauses.filter(({ question, opening, tone, rest, more }) => !question && (opening || (tone === 'go-ahead' && !more) || _refusal_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .STOP */ .VW.starts(rest)));
    const last = (...tones) => said.findLastIndex(({ tone }) => tones.includes(tone));
    const first = said.find(({ tone }) => tone !== 'courtesy');
    const firm = said.findLastIndex((clause, position) => agrees(clause, said.slice(0, position)));
    const refused = said.findLastIndex((clause, position) => refuses(clause, said.slice(0, position)));
    if (refused >= 0) {
        if (said.some(({ rest }, position) => position > firm && _refusal_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .STOP */ .VW.starts(rest)))
            return 'no';
        if (firm > refused && said.slice(refused + 1).some(({ text }) => _reply_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .SECOND_THOUGHT */ .NT.starts(text)))
            return 'yes';
        // "Wait, what does it do?" and "No, it still fails" refuse nothing.
        if (firm < 0 && asks && _refusal_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .PAUSE */ .Hz.starts(said[refused]?.rest ?? ''))
            return 'neither';
        if (last('hold') >= 0)
            return 'no';
        return last('go-ahead', 'order') > refused || said.some(({ text }) => _common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .TROUBLE */ .gl.in(text))
            ? 'neither'
            : 'no';
    }
    if (said.some((clause) => _reply_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .INSTEAD */ .Z.in(clause.text)) && first?.tone !== 'yes' && first?.tone !== 'go-ahead')
        return 'neither';
    if (first?.tone === 'forbidding')
        return firm >= 0 ? 'neither' : 'no';
    if (firm >= 0)
        return 'yes';
    if (first?.tone !== 'acknowledgement')
        return 'neither';
    const wanders = clauses.some(({ text, question, more }) => question ||
        _reply_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .UNSURE */ .x9.in(text) ||
        _reply_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .RESERVATION */ .iO.starts(text) ||
        _common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .TROUBLE */ .gl.in(text) ||
        (more && _reply_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .OTHER_TOPIC */ .Rq.in(text)));
    return wanders ? 'neither' : 'yes';
}
/** After talk of other things, only a yes that stands by itself is the answer. */
function agrees({ tone, more, text }, before) {
    const remarks = before.filter((clause) => clause.tone === 'other').length;
    // "Let's try that" then points to the user's own idea.
    if (tone === 'go-ahead')
        return remarks === 0 || !/(?:^| )try /.test(text);
    return (tone === 'yes' || tone === 'order') && (remarks === 0 || (remarks === 1 && !more));
}
function refuses({ tone, rest }, before) {
    if (tone === 'hold' || _refusal_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .STOP */ .VW.starts(rest))
        return true;
    return tone === 'no' && before.filter((clause) => clause.more).length < (rest.includes(' ') ? 1 : 2);
}
/** "None", "No, go for it": a no that is followed by nothing but agreement. */
function raisesNoObjection(text) {
    const [first, ...rest] = (0,_reply_clauses_js__WEBPACK_IMPORTED_MODULE_3__/* .clausesOf */ .I)(text);
    if (!first || first.question || _reply_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .NONE */ .x3.after(first.text) !== '')
        return false;
    return (rest[0]?.tone === 'go-ahead' ||
        rest.every(({ tone, more, question }) => !question && (!more || tellsToAct(tone))));
}
function tellsToAct(tone) {
    return tone === 'go-ahead' || tone === 'order';
}
/** "Yes" or "go ahead", which needs no question just before it. A bare "ok" does. */
function agreesFirmly(text) {
    return readReply(text) === 'yes' && (0,_reply_clauses_js__WEBPACK_IMPORTED_MODULE_3__/* .clausesOf */ .I)(text).some(({ tone }) => tellsToAct(tone) || tone === 'yes');
}
/** "Go ahead" or "do it", which cannot be the answer to a question about a fact. */
function tellsToGoAhead(text) {
    return readReply(text) === 'yes' && (0,_reply_clauses_js__WEBPACK_IMPORTED_MODULE_3__/* .clausesOf */ .I)(text).some(({ tone }) => tellsToAct(tone));
}
/** "Now look at the notes", "Delete it": more than an answer to the agent's question. */
function setsTask(text) {
    return (0,_reply_clauses_js__WEBPACK_IMPORTED_MODULE_3__/* .clausesOf */ .I)(text).some(({ text }) => _reply_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .OTHER_TOPIC */ .Rq.starts(text) || _common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .ACTING */ .l6.starts(_common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .FILLER */ .Fn.skip(text)));
}
/** "Thanks", "ok, continue": the user adds no task. */
function addsNothing(text) {
    const clauses = (0,_reply_clauses_js__WEBPACK_IMPORTED_MODULE_3__/* .clausesOf */ .I)(text);
    return clauses.length > 0 && clauses.every(({ more, tone }) => !more || tellsToAct(tone));
}
/** A question or a doubt, after which the agent's request still waits for its answer. */
function hesitates(text) {
    return (0,_reply_clauses_js__WEBPACK_IMPORTED_MODULE_3__/* .clausesOf */ .I)(text).some(({ question, text }) => question || _reply_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .UNSURE */ .x9.in(text));
}
/** "Fix the code", as the label of an option. */
function namesAction(label) {
    return (0,_sentences_js__WEBPACK_IMPORTED_MODULE_5__/* .ownSentences */ .Nz)(label)
        .slice(0, 1)
        .some(({ text }) => _common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .ACTING */ .l6.starts(text));
}


/***/ }),

/***/ 4525:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ clausesOf)
});

// EXTERNAL MODULE: ./build/src/timeline/language/common-words.js
var common_words = __webpack_require__(4091);
// EXTERNAL MODULE: ./build/src/timeline/language/instructions.js
var instructions = __webpack_require__(3451);
// EXTERNAL MODULE: ./build/src/timeline/language/order-phrases.js
var order_phrases = __webpack_require__(2359);
// EXTERNAL MODULE: ./build/src/timeline/language/refusal-phrases.js
var refusal_phrases = __webpack_require__(8327);
// EXTERNAL MODULE: ./build/src/timeline/language/reply-phrases.js
var reply_phrases = __webpack_require__(6399);
// EXTERNAL MODULE: ./build/src/timeline/language/sentences.js
var language_sentences = __webpack_require__(1390);
;// CONCATENATED MODULE: ./build/src/timeline/language/typos.js
/** Long enough that a slip of one key is seldom another word. */
const MEANT = 'ahead proceed continue approve approved implement please confirm execute adelante procede prossiga perfect'.split(' ');
const OTHER_WORDS = /^(?:head|dead|[pl]?lease[ds]?|pleas|conform|precede|proce(?:di|da|do|eds)|continu(?:[ao]|e[dsz])|approv(?:[oia]|es)|implement[aeos]|confirm[aeos]|execute[ds]|perfect[oa])$/;
/** The words with "ahaed" and "procced" put right. */
function withoutTypos(words) {
    return words.replace(/(?<![^ ])[a-z]{4,10}(?![^ ])/g, (word) => MEANT.includes(word) || OTHER_WORDS.test(word)
        ? word
        : (MEANT.find((meant) => isSlip(word, meant)) ?? word));
}
/** One letter is added, dropped or wrong, or two have changed places. */
function isSlip(typed, meant) {
    if (Math.abs(typed.length - meant.length) > 1)
        return false;
    let at = 0;
    while (at < typed.length && typed[at] === meant[at])
        at++;
    const [left, right] = [typed.slice(at), meant.slice(at)];
    const swapped = `${left.charAt(1)}${left.charAt(0)}${left.slice(2)}`;
    return (left.slice(1) === right ||
        left === right.slice(1) ||
        left.slice(1) === right.slice(1) ||
        swapped === right);
}

;// CONCATENATED MODULE: ./build/src/timeline/language/reply-clauses.js







const OPENING_SENTENCES = 3;
const OPENING_CLAUSES = 20;
/** Output of a program, by the look of its line. */
const LOG_LINE = /^\s{0,40}(?:[$[{<#\u2502]|at \S+ ?\(|\d{2,4}[-:/]\d\d[-:/]\d\d|(?:npm|yarn|pnpm) (?:err|warn)|(?:[\w.]{0,40}(?:error|exception)|warn(?:ing)?|fatal|info|debug|traceback)\b ?[:([]|\S{1,200}:\d+[:)]|ps \w:|\w+@\S+[:$])/i;
/** Stands for such a line: a remark that echoes no word of the agent. */
const PASTED = 'pasted_output';
/** One reply is asked many things in a row. */
let lastRead;
function clausesOf(text) {
    if (text !== lastRead?.text)
        lastRead = { text, clauses: readClauses(text) };
    return lastRead.clauses;
}
function readClauses(text) {
    // "No, I don't mind" agrees.
    const spelledOut = text
        .replace(/^no,? (?=(?:i )?(?:don.?t|do not) mind|not at all)(?:not at all)?/i, 'ok, ')
        .replace(/^\s*(?:\ud83d\udc4d|\u2705|\ud83d\udc4c|:?\+1\b)/u, 'yes, ')
        .replace(/^\s*(?:\ud83d\udc4e|\u274c|\ud83d\uded1)/u, 'no, ')
        // "Yes, but why?" only asks.
        .replace(/^\S{2,4},? (?:but|pero|aber|mais|mas|ma|\u043d\u043e) (?!can|could)(?=[^.!\n]{0,200}\?)/i, '')
        // Without its accent it also means "if".
        .replace(/^\s*s[\u00ed\u00ec] /i, 'si, ');
    const spoken = (0,language_sentences/* ownWords */.I1)(spelledOut)
        .split('\n')
        .map((line) => (LOG_LINE.test(line) ? PASTED : line));
    const sentences = (0,language_sentences/* sentencesOf */.cj)(spoken.join('\n'));
    return sentences.flatMap((sentence, position) => {
        const opening = position < OPENING_SENTENCES;
        return opening || position === sentences.length - 1 ? clausesIn(sentence, opening) : [];
    });
}
function clausesIn({ clauses, question }, opening) {
    return clauses.slice(0, OPENING_CLAUSES).map((written, position) => {
        const text = reply_phrases/* HARMLESS */.yX.replace(reply_phrases/* NO_OBJECTION */.eV.replace(withoutTypos(written), 'ok'), 'please');
        const asked = question && position === clauses.length - 1 && !reply_phrases/* NO_OBJECTION */.eV.in(written);
        return { ...toneOf(text), text, question: asked, inQuestion: question, opening };
    });
}
const BARE_ORDER = new language_sentences/* Phrases */.p_(`${common_words/* ACTING */.l6.source}(?: (?:it|them|that|those|away)|$)|(?:arr\u00e9gla|cr\u00e9a|b\u00f3rra|elim\u00edna)l[oa]s?`);
const NOT_ANYTHING = new language_sentences/* Phrases */.p_("(?:please )?(?:don't|do not|never|no need to|no|without)");
function toneOf(clause) {
    let tone = 'courtesy';
    for (let rest = clause;;) {
        const says = (said) => ({ tone: said, more: true, rest });
        if (refusal_phrases.NO.starts(rest))
            return says('no');
        if (/^(?:just|only) /.test(rest) && refusal_phrases/* HOLD */.o$.starts(rest))
            return says('hold');
        const opening = reply_phrases/* COURTESY */.RJ.after(rest);
        if (opening !== undefined) {
            rest = opening;
            continue;
        }
        if (rest === '')
            return { tone, more: false, rest };
        if (refusal_phrases/* SHIPPING */.lT.starts(NOT_ANYTHING.after(rest) ?? ''))
            return says(tone === 'yes' ? tone : 'limit');
        const [next, after] = [
            ['go-ahead', reply_phrases/* GO_AHEAD */["do"].after(rest)],
            ['yes', reply_phrases/* YES */._Y.after(rest)],
            ['acknowledgement', reply_phrases/* ACKNOWLEDGEMENT */.R3.after(rest)],
        ].find(([, words]) => words !== undefined) ?? [];
        if (holds(rest))
            return says('hold');
        if (next === undefined || after === undefined) {
            // "Continue is a keyword", "Sigue fallando", "\u0414\u0430 \u043f\u043e\u0447\u0435\u043c\u0443": the first word was not meant that way.
            const tells = common_words/* TROUBLE */.gl.starts(rest) || common_words/* TROUBLE */.gl.starts(clause) || /^or no|^\u043f\u043e\u0447\u0435\u043c\u0443/.test(rest);
            if (tone === 'yes')
                return says(tells ? 'other' : tone);
            if (tone === 'go-ahead')
                return says(tells || order_phrases/* TELLING */.se.starts(clause.split(' ', 2)[1] ?? '') ? 'other' : tone);
            if (BARE_ORDER.starts(rest))
                return says('order');
            if (tone === 'acknowledgement' && /^ok/.test(clause) && common_words/* ACTING */.l6.starts(rest))
                return says(tone);
            return says(refusal_phrases/* FORBIDDING */.tX.starts(rest) && !instructions/* WAIVER */.bl.in(rest) ? 'forbidding' : 'other');
        }
        // "Mach das nicht": in many languages the negation follows the verb.
        if (next === 'go-ahead' && common_words/* NEGATION */.uN.starts(after) && !instructions/* WAIVER */.bl.in(after))
            return says('no');
        if (next === 'yes' && refusal_phrases/* DENYING */.vT.starts(after))
            return says('no');
        if (tone !== 'go-ahead' && (tone !== 'yes' || next === 'go-ahead'))
            tone = next;
        rest = after;
    }
}
/** A clause may run on for pages, and a hold far into it is about something else. */
function holds(words) {
    const start = words.slice(0, 160);
    const limited = start.replace(/ (?:dont|do not) (?:push|commit|deploy|merge)\b.*/, '');
    return refusal_phrases/* HOLD */.o$.in(limited) || refusal_phrases/* FORBIDDING_IT */.B.starts(start) || refusal_phrases/* STOP */.VW.starts(start);
}


/***/ }),

/***/ 6399:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NT: () => (/* binding */ SECOND_THOUGHT),
/* harmony export */   R3: () => (/* binding */ ACKNOWLEDGEMENT),
/* harmony export */   RJ: () => (/* binding */ COURTESY),
/* harmony export */   Rq: () => (/* binding */ OTHER_TOPIC),
/* harmony export */   Z: () => (/* binding */ INSTEAD),
/* harmony export */   _Y: () => (/* binding */ YES),
/* harmony export */   "do": () => (/* binding */ GO_AHEAD),
/* harmony export */   eV: () => (/* binding */ NO_OBJECTION),
/* harmony export */   iO: () => (/* binding */ RESERVATION),
/* harmony export */   x3: () => (/* binding */ NONE),
/* harmony export */   x9: () => (/* binding */ UNSURE),
/* harmony export */   yX: () => (/* binding */ HARMLESS)
/* harmony export */ });
/* harmony import */ var _common_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4091);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1390);


/** Agreement that is worded as a negation. */
const NO_OBJECTION = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_("(?:i have )?no (?:problems?|probs?|worries|objections?|issues?|concerns|complaints)(?: here| from me| at all| with (?:that|this|it))?|not a problem|why not$|(?:i )?(?:don't|do not) mind(?: if you do| at all)?", "(?:i )?(?:don't|can't|do not) see why not|(?:i see )?no reason not to|i have no objections?|can't hurt|nothing against it", "no changes to (?:the|your) plan|(?:don't|do not) let me (?:stop|keep) you|^none (?:at all|from me|whatsoever)$", 'no hay (?:ning\u00fan )?problema|sin problemas?|por ?qu\u00e9 no$|c\u00f3mo no$|pas de (?:probl\u00e8me|souci)s?|aucun (?:probl\u00e8me|souci)|pourquoi pas', "kein (?:problem|thema|einwand)|keine einw\u00e4nde|warum nicht$|nichts dagegen|nessun problema|non c'\u00e8 problema|perch\u00e9 no$", 'sem problemas?|n\u00e3o h\u00e1 problema|geen (?:probleem|bezwaar)|nie ma (?:problemu|sprawy)|inga problem|\u0431\u0435\u0437 \u043f\u0440\u043e\u0431\u043b\u0435\u043c|\u043d\u0435\u0442 \u043f\u0440\u043e\u0431\u043b\u0435\u043c|\u043d\u0435 \u043f\u0440\u043e\u0442\u0438\u0432|\u043d\u0435 \u0432\u043e\u0437\u0440\u0430\u0436\u0430\u044e');
/** A negation that forbids nothing. */
const HARMLESS = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_("(?:don't|do not|no need to) (?:worry|hesitate|wait|forget|stop|hold back|(?:leave|miss|skip|break) anything)|no rush|can't wait|no te preocupes|keine sorge");
const YES = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('y+e+s+(?:ir)?|thumbs up|ye+a*h?|ya(?=$| (?:do|go|please|sure))|yah|yse|ys|yep+|yup+|aye|y$|(?:for )?sure(?: thing)?|of course|certainly|exactly$|absolutely|definitely|affirmative|(?:thats|that is) (?:exactly )?what i want|roger(?: that)?|i (?:guess|suppose|think) so|by all means|lgtm', '(?:i )?(?:approved?|agreed?|confirm(?:ed)?|accept(?:ed)?|consent|allow(?:ed)?|authori[sz]ed?)(?=$| (?:it|this|that|with|once|always|the (?:plan|changes?)|plan|and))', "i(?:'ve| have)? (?:reviewed|read|checked) (?:it|this|(?:the|your) plan) and (?:i )?(?:approve|agree)", '(?:permission|approval) given|(?:youre|you are) (?:cleared|authori[sz]ed|approved)$|(?:permission |approval )?granted|(?:its|that is|thats|this is|plan) approved|you have my \\w+|green light|you (?:may|can)$|go$', 's\u00ed+p?(?! (?:no|el|la|los|las|un|una|yo|tu|te|se|me|es|est\u00e1|son|hay|ya|algo|eso(?! es)|esto|quier[ea]\\w*|tien\\w+|ves|necesit\\w+|je|on|vous|\u00e7a|ce|cest|il|le|pu\u00f2|apre|vede)(?: |$))|sisi|claro|por supuesto|aprobado|de acuerdo', "oui|ouais|bien s\u00fbr|d'accord|approuv\u00e9|volontiers|ja|jawohl|gerne?|nat\u00fcrlich|klar|einverstanden|genehmigt|certo|certamente|approvato", "(?:lo )?(?:confirmo|apruebo|autorizo)|je (?:valide|confirme)|j'approuve|best\u00e4tigt|freigegeben|sicher$|von mir aus|meinetwegen|d'accordo|confermo|approvo|aprovo|visst", 'sim|isso(?: mesmo)?$|de una$|\u3147\u3147|pode ser$|aprovado|com certeza|akkoord|graag|natuurlijk|tak|zgoda|oczywi\u015bcie|jasne|javisst|absolut|ano|kyll\u00e4|joo|igen|da$|\u03bd\u03b1\u03b9|\u0434\u0430+|\u0430\u0433\u0430|\u0443\u0433\u0443|\u0442\u0430\u043a$|\u043a\u043e\u043d\u0435\u0447\u043d\u043e', '\u043f\u043e\u0434\u0442\u0432\u0435\u0440\u0436\u0434\u0430\u044e|\u043e\u0434\u043e\u0431\u0440\u044f\u044e|\u0441\u043e\u0433\u043b\u0430\u0441(?:\u0435\u043d|\u043d\u0430)|\u043c\u043e\u0436\u043d\u043e$|\u0445\u043e\u0447\u0443$|quero(?=$| sim)|quiero$|correcto$|efectivamente|exacto$|\u3147\u314b|iya|boleh|setuju|mau$|evet|olur|onayl\u0131yorum|c\u00f3$|v\u00e2ng|\u0111\u1ed3ng \u00fd', '\u662f\u7684|\u662f$|\u5bf9$|\u53ef\u4ee5(?![^ ]*[\u5417\u4e48])|\u540c\u610f|\u786e\u8ba4$|\u8981$|\u9700\u8981$|\u306f\u3044|\u3048\u3048|(?:\ub124|\uc608|\uc751|\uadf8\ub798)(?= |$)');
/** Tells the agent to act, so it agrees even where no question came just before. */
const GO_AHEAD = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('(?:go (?:right )?on|continue|carry on|keep going)(?! (?:explain|talk|describ|tell|read|think)\\w*)|go (?:right )?(?:ahead|for it|with (?:it|that))|proceed|try$|move on with|(?:(?:on )?to the )?next (?:phase|step|task)$|(?:do|ship|try) (?:it|that|so|this)(?! (?:work|look|mean|seem|need|have))|doit|do$|go (?:on )?with (?:the|your) (?:plan|\\w+ion)|move forward|get to work|(?:that|it) would (?:be helpful|help)', 'go nuts|have at it|get (?:on with it|going|started)|roll$|venga$|(?:tu peux|vous pouvez) (?:y aller|continuer|le faire)|kannst du (?:gerne? )?machen|for\u00e7a$', `make it so|(?:make|apply) (?:the|that|this|those) (?:changes?|fix|edits?)$|do (?:what|whatever|as) you (?:think|need|like|see fit|suggest\\w*|propose\\w*)|be my guest|feel free$|knock yourself out|(?:you're |you are |we're )?(?:good|free|clear) to (?:go|proceed)|(?:start|begin|implement|execute|apply|build)$|take care of (?:it|that|them)|execute the plan`, 'adelante|hazlo|h\u00e1galo|procede|proceda|prosigue|contin\u00faa|sigue(?=$| (?:con|adelante|por))|sigamos|segu\u00ed|continuemos|procedamos|hag\u00e1moslo|hacelo|avanza|empieza|comienza|arranca|vamos(?=$| con)|dale', 'vas y|allez y|fais le|faites le|continuez|fonce', "mach(?:e|en sie)? (?:das|es|weiter|ruhig|nur|mal)|mach$|leg los|los(?:$| geht's)|nur zu|weiter$|fahre? fort|tu (?:es|das)|procedi|prosegui|vai(?: pure| avanti|$)|fallo|fai pure|procediamo|andiamo|on y va|c'est parti", 'pode(?:$| (?:sim|continuar|prosseguir|avan\u00e7ar|fazer|ir|seguir))|prossiga|prosseguir|siga|segue$|bora|manda (?:ver|bala)|v\u00e1 em frente|fa(?:\u00e7a|z)(?=$| (?:isso|sim))|ga (?:je gang|door|verder)|doe (?:het|maar)|kontynuuj|dawaj|zr\u00f3b to|\u015bmia\u0142o|dzia\u0142aj', 'k\u00f6r(?: p\u00e5)?|g\u00f6r det|forts\u00e4tt|forts\u00e6t|pokra\u010duj|\u0434\u0430\u0432\u0430\u0439(?:\u0442\u0435)?$|\u0433\u043e$|\u0432\u043f\u0435\u0440[\u0435\u0451]\u0434|\u043f\u043e\u0435\u0445\u0430\u043b\u0438|\u0434\u0430\u0432\u0430\u0439 \u043f\u043e\u043f\u0440\u043e\u0431\u0443\u0435\u043c|\u043f\u043e\u0433\u043d\u0430\u043b\u0438|\u043f\u0440\u043e\u0434\u043e\u043b\u0436(?:\u0430\u0439|\u0438|\u0430\u0435\u043c|\u0438\u043c)(?:\u0442\u0435)?|\u0441?\u0434\u0435\u043b\u0430\u0439(?:\u0442\u0435)?$|\u0434\u0435\u043b\u0430\u0435\u043c|(?:\u0434\u0435\u0439\u0441\u0442\u0432\u0443\u0439|\u043f\u0440\u0438\u0441\u0442\u0443\u043f\u0430\u0439|\u043d\u0430\u0447\u0438\u043d\u0430\u0439|\u0432\u044b\u043f\u043e\u043b\u043d\u044f\u0439)(?:\u0442\u0435)?', 'lanjut(?:kan)?|silah?kan|gas(?:kan)?$|kerjakan|lakukan|devam(?: et)?|yap$|ba\u015fla|ti\u1ebfp t\u1ee5c|l\u00e0m \u0111i|\u7ee7\u7eed|\u5f00\u59cb(?:\u5427|$)|\u6267\u884c(?:\u5427|$)|\u5c31\u8fd9[\u4e48\u6837]|\u6309[^ ]{0,6}(?:\u65b9\u6848|\u8ba1\u5212|\u8bf4\u7684|\u5efa\u8bae)|(?:\u305d\u308c\u3067|\u3053\u308c\u3067)?\u304a\u9858\u3044|\u9032\u3081\u3066|\u7d9a\u3051\u3066|\u3084\u3063\u3066|\uc9c4\ud589(?:\ud574|\ud558|\uc2dc\ucf1c|$)|\uacc4\uc18d|\ud574 ?(?:\uc918|\uc8fc\uc138\uc694)');
/** Agrees when it stands alone, but also opens a remark about something else. */
const ACKNOWLEDGEMENT = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_("(?:i (?:think|guess) )?(?:(?:that|this|it|the plan|your plan|plan)(?:'s|'d be| is| would be| will be)? )?(?:all |very |totally )?(?:(?:sounds|looks|seems) )?(?:ok|okay|good|great|fine|perfect|right|alright|reasonable|excellent)(?: idea| plan)?(?: (?:to|by|with|for) me)?", "k|kk|alrighty|ok\u00e9|c'est (?:bon|parfait|ok)(?: pour moi)?|(?:das )?passt so|okey|okie|cool|deal|(?:that|this) works(?: for me)?|(?:it )?works for me|sounds like a plan|i (?:like|love) (?:it|that|this|(?:the|your|this) (?:plan|idea))|me gusta|buena idea|boa(?: ideia)?|makes sense|i(?:'m| am) (?:ok|okay|fine|happy|good) with (?:that|it|this)|if you (?:must|like|want)", 'vale|bueno|(?:est\u00e1|me parece|muy|tr\u00e8s) bien|perfecto|parfait|\u00e7a (?:marche|me va|va)|entendu|(?:klingt |sehr )?gut|passt|in ordnung|alles klar|prima', 'va bene|perfetto|(?:est\u00e1|t\u00e1) bem|tudo bem|beleza|(?:is )?goed|dobrze|dobra|okej|\u0445\u043e\u0440\u043e\u0448\u043e|\u043b\u0430\u0434\u043d\u043e|\u043e\u043a(?:\u0435\u0439)?|\u0434\u043e\u0431\u0440\u0435', '\u043e\u0442\u043b\u0438\u0447\u043d\u043e|ok+|oki|oke|nice|awesome|genial|listo|\u00f3timo|perfeito|ottimo|super|blz|baik|sip|tamam|\u0111\u01b0\u1ee3c|\u597d(?:\u7684|\u554a|\u5427|$)|\u884c(?:\u5427|$)|\u6ca1\u95ee\u9898|\u4e86\u89e3|\u3044\u3044\u3088|\u3044\u3044\u3067\u3059|\uc88b\uc544\uc694?');
const COURTESY = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('thanks?(?: you)?(?: a lot| very much)?|thx|cheers|gracias|merci|danke|grazie|obrigad[oa]|bedankt|dzi\u0119ki|tack|\u0441\u043f\u0430\u0441\u0438\u0431\u043e', _common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .FILLER */ .Fn.source);
/** What "no" and its like are, in answer to "Any objections?" */
const NONE = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('no|nope|nah|none|not at all|not really|nothing');
const UNSURE = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_("maybe|perhaps|not (?:so |really |quite )?(?:sure|certain)|(?:don't|do not) know|unsure|depends|quiz\u00e1s?|tal vez|no s\u00e9|peut \u00eatre|vielleicht|forse|talvez|misschien");
/** After a bare "ok", the user speaks of what they will do or do not like. */
const RESERVATION = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_("i(?:'ll| will| need to| have to| must)|i(?:'m| am) not|let me(?! know)|(?:that's|that is|it's|it is) (?:not|(?:the )?wrong)");
const OTHER_TOPIC = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('(?:and )?(?:now|next|first)|ahora|maintenant|jetzt|ora|agora');
const SECOND_THOUGHT = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('actually|on second thoughts?|i (?:have )?changed my mind');
const INSTEAD = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('instead|en vez|en su lugar|plut\u00f4t|stattdessen|invece');


/***/ }),

/***/ 7576:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q8: () => (/* binding */ putsPlanToUser),
/* harmony export */   UL: () => (/* binding */ requestKind),
/* harmony export */   e: () => (/* binding */ asksForFact),
/* harmony export */   nx: () => (/* binding */ offersAlternative),
/* harmony export */   pu: () => (/* binding */ asksAboutWork),
/* harmony export */   z9: () => (/* binding */ asksForObjection)
/* harmony export */ });
/* harmony import */ var _common_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4091);
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8511);
/* harmony import */ var _question_phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8269);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1390);
/* harmony import */ var _work_phrases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9440);





function requestKind(text) {
    const { requests } = (0,_message_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .b)(text);
    if (requests.length === 0)
        return undefined;
    return requests.every(({ move }) => move === 'offer' || move === 'able' || move === 'opinion')
        ? 'offer'
        : 'outright';
}
const OBJECTION = new _sentences_js__WEBPACK_IMPORTED_MODULE_3__/* .Phrases */ .p_('any (?:objections?|concerns|(?:changes|adjustments) before)|(?:do|would) you (?:mind|object)|^mind if');
/** The only question is one that "no" agrees to: "Do you mind if I delete it?" */
function asksForObjection(text) {
    const questions = (0,_message_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .b)(text).closing.filter(({ question }) => question);
    return questions.length > 0 && questions.every(({ text }) => OBJECTION.in(text) && !_question_phrases_js__WEBPACK_IMPORTED_MODULE_2__.OR.in(text));
}
const OR_OTHERWISE = new _sentences_js__WEBPACK_IMPORTED_MODULE_3__/* .Phrases */ .p_('or (?:(?:would|do) you|is there)|o (?:prefieres|quieres|preferisci|vuoi)|ou (?:prefere|quer|tu)');
/** "Shall I start, or do you want changes?" A no may answer its second half. */
function offersAlternative(text) {
    return (0,_message_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .b)(text).closing.some(({ text, question }) => question && (OR_OTHERWISE.in(text) || OBJECTION.in(text)));
}
/** The message ends on a question about the work in hand. "Anything else?" and "What next?" invite a new task. */
function asksAboutWork(text) {
    const { closing, requests } = (0,_message_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .b)(text);
    return closing.some((said) => {
        if (requests.includes(said))
            return said.question;
        if (!said.question)
            return said.move === 'detail';
        return said.move !== undefined && !['courtesy', 'opinion', 'content'].includes(said.move);
    });
}
/** "I will create a.txt. Makes sense?" says what the agent means to do and then asks for a yes or a no. */
function putsPlanToUser(text) {
    const { sentences } = (0,_message_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .b)(text);
    const last = sentences.at(-1);
    if (!last?.question || _question_phrases_js__WEBPACK_IMPORTED_MODULE_2__.OR.in(last.text) || isAboutFact(last.text))
        return false;
    return sentences.some((sentence) => _work_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .INTENTION */ .T4.in(sentence.text));
}
function isAboutFact(question) {
    return _question_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .ABOUT_A_FACT */ .bL.starts(question) || _common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .QUESTION_WORD */ .Ei.starts(question);
}
/** "Is this a TypeScript project?" may be answered yes, and allows nothing. */
function asksForFact(text) {
    return (0,_message_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .b)(text).closing.some(({ text, question }) => question && isAboutFact(text));
}


/***/ }),

/***/ 1390:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   I1: () => (/* binding */ ownWords),
/* harmony export */   Kc: () => (/* binding */ isUnspaced),
/* harmony export */   Nz: () => (/* binding */ ownSentences),
/* harmony export */   cj: () => (/* binding */ sentencesOf),
/* harmony export */   p_: () => (/* binding */ Phrases)
/* harmony export */ });
/* harmony import */ var _both_ends_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(177);

/** Consent is given at the start or the end of a message, so the middle of a longer one is not read. */
const MAX_READ = 8000;
const QUOTATION = /["\u201c\u201e\u00ab`\u300c][^"\u201c\u201d\u00ab\u00bb`\u300c\u300d\n]{1,300}["\u201d\u201c\u00bb`\u300d]|(?<=\s)'\w[^'\n]{1,300}'(?!\w)/g;
/** In 'Say "go ahead" and I will', the quotation is part of the request. */
const DICTATING = /\b(?:say|type|(?:reply|respond|answer)(?: with)?) \**$/i;
const NOT_ASCII = /[\u0080-\uffff]/;
/** Chinese, Japanese and Korean, where a phrase may start or end at any character. */
const UNSPACED = '\\u3041-\\u30fa\\u30fc\\u3400-\\u9fff\\uac00-\\ud7af';
const LETTERS = `(?:(?![${UNSPACED}])[\\p{L}\\p{N}])+`;
/** A word or a break. A path stays one word, so that `stop.js` is never read as speech. */
const TOKEN = `[${UNSPACED}]{1,80}|${LETTERS}(?:[./_]${LETTERS})*|[,:()\u2014\u2013\u00bf\u00a1\uff0c\u3001\uff1a\uff08\uff09]| - |\\.\\.\\.`;
const BREAKS = new Set([
    ...',:()\u2014\u2013\u00bf\u00a1\uff0c\u3001\uff1a\uff08\uff09',
    ' - ',
    '...',
    ...'but however though pero mais aber mas maar ale men \u043d\u043e \u0430\u043b\u0435 per\u00f2 tapi nh\u01b0ng ama'.split(' '),
]);
/** These mean "more" as well as "but". */
const MORE = new Set(['mas', 'mais']);
const BEFORE_MORE = /(?:^| )(?:algo|que|nada|cosa|coisa|vez|lo|o|de|ou|una?|uma?)$/;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|vs|etc|ej|ex|es|z\.b))([.!?;][*_)"`]{0,3})\s|([\uff1f\u3002\uff01])/g;
const QUESTION_MARK = /[?\uff1f](?!\w)|\u00bf|(?:[\u5417\u55ce\u5462]|[\u3059\u3046]\u304b\u3002?)\s{0,3}$/;
const BULLET = /^\s{0,12}(?:[-*\u2022+]\s|\**\(?\d{1,2}[.)]\**\s|\d{1,2}\u3001)/;
const OTHER_ITEM = /^(?:\s{2}|\||\**\(?[a-e][.):]\**\s|\**(?:option|opcion|opcao|opzione|\u0432\u0430\u0440\u0438\u0430\u043d\u0442|\u65b9\u6848)(?: \w|\d)\b)/;
const HEADING = /^(?:#{1,6} |\*\*[^*.?!]{1,60}\*\*:?\s*$)/;
/** Lower case with no accents and no apostrophes, so that "S\u00ed" is "si" and "don't" is "dont". */
function fold(text) {
    const lower = text.toLowerCase();
    if (!NOT_ASCII.test(lower))
        return lower.replaceAll("'", '');
    const bare = lower.normalize('NFD').replace(/[\u0300-\u036f\ufe0f'\u2019\u2018]/g, '');
    return bare.replaceAll('\u0131', 'i').replaceAll('\u0111', 'd').normalize('NFC');
}
const UNSPACED_LETTER = new RegExp(`[${UNSPACED}]`);
function isUnspaced(text) {
    return UNSPACED_LETTER.test(text);
}
/** The text without fenced code, block quotes and long quotations: words that are shown, not said. */
function ownWords(text) {
    const own = (0,_both_ends_js__WEBPACK_IMPORTED_MODULE_0__/* .bothEnds */ .S)(text.replace(/(```|~~~).*?\1/gs, '\n'), MAX_READ)
        .replace(/^ {0,3}> .*$/gm, (line) => (/\*\*/.test(line) ? line : ''))
        .replace(QUOTATION, (quote, at, whole) => /\S\s+\S|[?\uff1f]/.test(quote) && !DICTATING.test(whole.slice(Math.max(0, at - 16), at)) ? '\u2026' : quote);
    return /[\p{L}\p{N}]/u.test(own) ? own : (0,_both_ends_js__WEBPACK_IMPORTED_MODULE_0__/* .bothEnds */ .S)(text, MAX_READ);
}
/** The sentences that the writer says in their own voice. */
function ownSentences(text) {
    if (text !== lastRead?.text)
        lastRead = { text, sentences: sentencesOf(ownWords(text)) };
    return lastRead.sentences;
}
/** One message is asked many things in a row. */
let lastRead;
function sentencesOf(text) {
    return fold(text)
        .replace(/[([]\s*(?:y(?:es)?|si?m?)\s*\/\s*n(?:o|ao)?\s*[)\]]/g, ' yes/no? ')
        .split('\n')
        .flatMap((written, line) => {
        const listed = BULLET.test(written) || OTHER_ITEM.test(written);
        const layout = listed ? 'item' : HEADING.test(written) ? 'heading' : 'prose';
        const parts = written.replace(BULLET, '').replace(SENTENCE_END, '$1$2\n').split('\n');
        return parts.flatMap((part) => {
            const clauses = clausesIn(part);
            if (clauses.length === 0)
                return [];
            const question = QUESTION_MARK.test(part) && !written.startsWith('|');
            const leadsIn = /[:\uff1a][*_ ]{0,4}$/.test(part.trimEnd());
            return { text: clauses.join(' '), clauses, question, leadsIn, line, layout };
        });
    });
}
let token;
function clausesIn(line) {
    token ??= new RegExp(TOKEN, 'gu');
    const clauses = [];
    let clause = '';
    for (const word of line.match(token) ?? []) {
        if (!BREAKS.has(word) || (MORE.has(word) && BEFORE_MORE.test(clause.slice(-8))))
            clause = clause ? `${clause} ${word}` : word;
        else if (clause) {
            clauses.push(clause);
            clause = '';
        }
    }
    return clause ? [...clauses, clause] : clauses;
}
const WORD_START = `(?:^| |(?=[${UNSPACED}]))`;
const WORD_END = `(?:(?= |$)|(?<=[${UNSPACED}]))`;
/** Phrases as parts of a regular expression, written with their accents. Only whole words match. */
class Phrases {
    compiled = new Map();
    lists;
    constructor(...lists) {
        this.lists = lists;
    }
    get source() {
        return `(?:${this.lists.join('|')})`;
    }
    in(text) {
        return this.pattern(WORD_START).test(text);
    }
    /** The words before the first match, if there is one. */
    before(text) {
        return this.around(text)?.before;
    }
    /** The words on both sides of the first match, if there is one. */
    around(text) {
        const match = this.pattern(WORD_START).exec(text);
        if (!match)
            return undefined;
        return {
            before: text.slice(0, match.index),
            after: text.slice(match.index + match[0].length).trimStart(),
        };
    }
    /** The words after a match at the very start, if there is one. */
    after(text) {
        const match = this.pattern('^').exec(text);
        return match ? text.slice(match[0].length).trimStart() : undefined;
    }
    starts(text) {
        return this.pattern('^').test(text);
    }
    /** The text without any of these phrases at its start. */
    skip(text) {
        let rest = text;
        for (let next = this.after(rest); next !== undefined; next = this.after(rest))
            rest = next;
        return rest;
    }
    replace(text, words) {
        return text.replace(this.pattern('(?<=^| )', 'g'), words);
    }
    pattern(start, flags = '') {
        let pattern = this.compiled.get(start);
        if (!pattern) {
            const folded = this.source.replace(/[^\\\w()[\]|?:*+ ]+/g, fold);
            pattern = new RegExp(`${start}${folded}${WORD_END}`, flags);
            this.compiled.set(start, pattern);
        }
        return pattern;
    }
}


/***/ }),

/***/ 9440:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $S: () => (/* binding */ FAULT),
/* harmony export */   $e: () => (/* binding */ GOING_ON),
/* harmony export */   Ac: () => (/* binding */ PLAN),
/* harmony export */   BL: () => (/* binding */ FINISHED),
/* harmony export */   OA: () => (/* binding */ BY_YOUR_WISH),
/* harmony export */   PL: () => (/* binding */ UNRELATED),
/* harmony export */   T4: () => (/* binding */ INTENTION),
/* harmony export */   j7: () => (/* binding */ FURTHER),
/* harmony export */   nx: () => (/* binding */ REMEDY),
/* harmony export */   xo: () => (/* binding */ STARTING)
/* harmony export */ });
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1390);

/** The agent says what it means to do. */
const INTENTION = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_("i(?:'ll| will| plan to| intend to| would|'d| want to)(?! (?:wait|not|need|be))|i(?:'m| am) (?:going|about) to|^(?:\\S+ ){0,2}(?:plan|plano|piano|\u043f\u043b\u0430\u043d)|(?:my|the|this) plan", 'voy a|har\u00eda|je vais|ich werde|vou|ik ga|rencana|k\u1ebf ho\u1ea1ch|\u8ba1\u5212|\u8a08[\u753b\u5283]|\uacc4\ud68d');
/** The message holds work that is still to be done. */
const PLAN = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_(INTENTION.source, 'propos(?:e|ed|al|ta|to|ition)|propon\\w+|propuest\\w+|recomm[ae]nd\\w*|recom[ie]+nd\\w+|i suggest|my suggestion|suggested|sugiero|sugiro|suggerisco|consiglio|empfehl\\w+|vorschlag', "(?:haven't|have not) (?:changed|touched|made|edited)|nothing (?:is |has been |was )?changed|files to (?:change|modify|create)", '\u043f\u0440\u0435\u0434\u043b\u0430\u0433\u0430\\S+|\u0440\u0435\u043a\u043e\u043c\u0435\u043d\u0434\\S+|rekomendasi|\u00f6neri\\w*|\u0111\u1ec1 xu\u1ea5t|\u65b9\u6848|\u5efa[\u8bae\u8b70]|\u63a8\u8350|\u63d0\u6848|\uc81c\uc548|\ucd94\ucc9c');
/** Points to work that could be done, more loosely than a plan. */
const REMEDY = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_('(?:the|a|one|simplest|easiest|best|quick) (?:fix|solution|approach|option)|^(?:fix|fixes|solution|options?)$|next(?: steps?| up|$)|we (?:can|could|should|need to)|i (?:can|could)|(?:should|needs to|has to|must) be \\w+ed', 'soluci\u00f3n|solu\u00e7\u00e3o|soluzione|opci[o\u00f3]n\\w*|op\u00e7\\w+|(?:pr\u00f3ximos?|siguientes?) pas+os?|prossim[oi] pass[oi]|hay que|habr\u00eda que|podemos|puedo|posso|il faut', '\u0440\u0435\u0448\u0435\u043d\u0438\u0435|\u043d\u0443\u0436\u043d\u043e|\u043c\u043e\u0436\u043d\u043e|\u0432\u0430\u0440\u0438\u0430\u043d\u0442\\S*|\u4e0b\u4e00\u6b65|\u4fee\u590d|\u6211(?:\u7ee7\u7eed|\u53ef\u4ee5|\u4f1a|\u5c06)');
const FINISHED = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_("^(?:(?:all )?done|fixed|added|updated|created|changed|removed|implemented|listo|hecho|pronto|feito|fatto|\u0433\u043e\u0442\u043e\u0432\u043e|\u5df2)|i(?:'ve| have) (?!review|check|look|analy|identif|examin)\\w+ed|(?:is|are) now");
/** The offer goes beyond what was asked. */
const FURTHER = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_("also|as well|too$|additionally|follow up|while i(?:'m| am) (?:at it|here|there)|tambi\u00e9n|adem\u00e1s|tamb\u00e9m|anche|inoltre|aussi|\u00e9galement|auch|au\u00dferdem", '\u0442\u0430\u043a\u0436\u0435|\u0435\u0449\u0451|\u0437\u0430\u043e\u0434\u043d\u043e|juga|ayr\u0131ca|\u4e5f|\u8fd8\u53ef\u4ee5|\u987a\u4fbf|\u8ffd\u52a0\u3067|\ucd94\uac00\ub85c', 'explain|elaborate|clarify|summari[sz]e|walk (?:you )?through|(?:go|dig|dive) (?:deeper|into more)|expliqu?\\w+|spieg\\w+|\u043e\u0431\u044a\u044f\u0441\u043d\\S+|\u89e3\u91ca');
/** The request is to go on with what was asked. */
const GOING_ON = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_('continue|go on|carry on|keep going|^(?:shall|should|may|can) (?:i|we) (?:proceed|go ahead|start|begin)|^proceed|with (?:the )?(?:implementation|plan)|implement (?:the|this) plan', '(?:step|phase|part|stage|batch|task|paso|passo|fase|etapa|\u00e9tape|\u0448\u0430\u0433\\S?|\u044d\u0442\u0430\u043f\\S?) \\d+|the (?:rest|remaining)|next (?:phase|batch|task)|as (?:you )?(?:asked|requested|planned)', 'contin[u\u00fa]\\w+|sig[ao]|proced[oa]|prossig\\w+|weiter\\w*|fortfahren|\u043f\u0440\u043e\u0434\u043e\u043b\u0436\\S+|lanjut\\w*|devam|ti\u1ebfp t\u1ee5c|\u7ee7\u7eed|\u7d9a\u3051|\uacc4\uc18d');
/** The request is to carry out what the message laid out. */
const STARTING = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_('proceed|go ahead|start|begin|(?:implement|aplic|apliqu|appli[cq]|ejecut|execut|proced)\\w*|apply|(?:make|do) (?:it|that|this|these|those|the)|hag[ao]|fa\u00e7a|faccia|\u043f\u0440\u0438\u043c\u0435\u043d\\S+|\u0440\u0435\u0430\u043b\u0438\u0437\\S+|\u0432\u043d\u0435\u0441\\S+');
/** Puts the work as a favour, which the user may well not want. */
const BY_YOUR_WISH = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_('want|like|quier[ea]s?|quer\u00e9s|quer|quiser|vuoi|veux|voulez|m\u00f6chte\\w*|willst|\u0445\u043e[\u0442\u0447]\\S+|isterse\\w+|ister|mau|ingin|mu\u1ed1n|\u9700\u8981|\uc6d0\ud558');
/** Something is wrong, and to mend it is most likely the task. */
const FAULT = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_('bugs?|fix\\w*|errors?|fail\\w*|cause[ds]?|problems?|issues?|wrong|typos?|problemas?|errores|erros?|causa|arregl\\w+|corr[ie]g\\w+|corrij\\w+|erreur|probl\u00e8me|fehler|\u043e\u0448\u0438\u0431\u043a\\S+|\u043f\u0440\u043e\u0431\u043b\u0435\u043c\\S+|\u0438\u0441\u043f\u0440\u0430\u0432\\S+|\u95ee\u9898|\u9519\u8bef|\u4fee\u590d');
/** Trouble that is over, or that the task did not cause. */
const UNRELATED = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_('unrelated|pre ?existing|already|no longer|was|were|fixed|preexistente\\w*');


/***/ }),

/***/ 7143:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   qW: () => (/* binding */ exportedParts),
/* harmony export */   zN: () => (/* binding */ ALL_PARTS)
/* harmony export */ });
/** All that a run records. */
const ALL_PARTS = ['text', 'permissions', 'subagents', 'fileChanges', 'tokens'];
function exportedParts(sanitised) {
    return sanitised ? ['tokens'] : ['text', 'tokens'];
}
function partsOf({ holds, source, sanitised }) {
    return holds ?? (source === 'live' ? ALL_PARTS : exportedParts(sanitised));
}


/***/ }),

/***/ 825:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ matchesPath),
/* harmony export */   AZ: () => (/* binding */ endsWithPath),
/* harmony export */   G9: () => (/* binding */ shellPath),
/* harmony export */   O9: () => (/* binding */ coversPath),
/* harmony export */   X5: () => (/* binding */ workspacePath),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   _K: () => (/* binding */ isOutside),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   ey: () => (/* binding */ isTemporary),
/* harmony export */   fg: () => (/* binding */ isGlob),
/* harmony export */   pS: () => (/* binding */ isOnWindows)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4006);
/* harmony import */ var _input_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6454);
/* harmony import */ var _repository_copy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2147);




function slashed(path) {
    return path.replaceAll('\\', '/').replace(/^[a-z]:\//i, (drive) => `/${drive.toLowerCase()}`);
}
function isOnWindows(root) {
    return /^(?:[a-z]:[\\/]|\\\\)/i.test(root ?? '');
}
/** The path from the workspace's root, or an absolute one for what lies outside. */
function workspacePath(path, root, from = '.') {
    const written = slashed(path);
    const joined = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(written.startsWith('/') ? '/' : slashed(from), written).replace(/(?<=.)\/$/, '');
    if (root === undefined)
        return joined;
    const base = slashed(root).replace(/\/$/, '');
    const absolute = (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)('..', joined) ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(base, joined) : joined;
    const windows = isOnWindows(root);
    // Git Bash and WSL spell a drive as a folder.
    const full = windows ? absolute.replace(/^(?:\/mnt)?\/([a-z])(?=\/)/, '/$1:') : absolute;
    const folded = (text) => (windows ? text.toLowerCase() : text);
    if (folded(`${full}/`).startsWith(folded(`${base}/`)))
        return full.slice(base.length + 1) || '.';
    const repository = full.startsWith('/') && (0,_repository_copy_js__WEBPACK_IMPORTED_MODULE_2__/* .repositoryAround */ .W)(base);
    return repository && (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(repository, full) ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(base, full) : full;
}
const variable = (names) => new RegExp(`^(?:\\$(?:env:)?(?:${names})\\b|\\$\\{(?:env:)?(?:${names})(?::-[^}]*)?\\}|%(?:${names})%)`, 'i');
const PLACES = [
    [variable('TMPDIR|TMP|TEMP|RUNNER_TEMP'), '/tmp/'],
    [/^(?:\$\(mktemp[^)]*\)|`mktemp[^`]*`)/, '/tmp/mktemp'],
    [variable('HOME|USERPROFILE'), '/~'],
    [/^~(?=$|\/)/, '/~'],
    [variable('LOCALAPPDATA'), '/~/AppData/Local'],
    [variable('APPDATA'), '/~/AppData/Roaming'],
    [variable('PWD|CD'), '.'],
    [/^\$\(pwd\)/, '.'],
];
/** Where a word of a command line leads from the folder `from`. Home is `/~`, and the temporary folder `/tmp`. */
function shellPath(word, from) {
    const path = (/^[$%~`]/.test(word) ? PLACES : []).reduce((text, [place, meant]) => text.replace(place, meant), slashed(word));
    return path.startsWith('/') ? path : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(slashed(from), path);
}
/** For a result of `workspacePath`: it names something in a folder for temporary files, and not the project. */
function isTemporary(path, root) {
    const folder = /^(?:\/private)?\/(?:tmp|var\/tmp|var\/folders|dev\/shm)\/|^\/.*\/(?:Local|Windows|\w:)\/Temp\//i;
    const name = folder.test(path) ? path.replace(folder, '') : '';
    return name !== '' && name !== '*' && !(root !== undefined && (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(path, slashed(root)));
}
/** For a result of `workspacePath`. With no root, only home and temporary folders are known to lie outside. */
function isOutside(path, root) {
    if (root !== undefined)
        return path.startsWith('/');
    return (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)('..', path) || (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)('/~', path) || isTemporary(path, root);
}
/** `a/b/c` lies in `a/b` and in `a`. */
function foldersAbove(path) {
    const folders = [];
    for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1))
        folders.push(path.slice(0, end));
    return folders;
}
/** Every name that leads to the same file through the workspace's symbolic links. */
function namesOf(path, links = {}) {
    const names = new Set([path]);
    const pairs = Object.entries(links).flatMap(([link, target]) => [
        [link, target],
        [target, link],
    ]);
    // Links may form a loop, so the search is cut off.
    for (const name of names) {
        for (const [from, to] of pairs)
            if (names.size < 32 && (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(from, name))
                names.add(to + name.slice(from.length));
    }
    return [...names];
}
/** Matches whole trailing segments: `code.md` is `standards/code.md` but not `barcode.md`. Globs work too. */
function endsWithPath(wanted) {
    const tail = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(slashed(wanted)).replace(/^\//, '');
    const glob = picomatch__WEBPACK_IMPORTED_MODULE_3__([tail, `**/${tail}`], { dot: true });
    return (path) => `/${path}`.endsWith(`/${tail}`) || glob(path.replace(/^\/+/, ''));
}
/** Brackets around a word are a name, as in `[id].tsx`. Around ranges or digits they make a glob. */
function isGlob(path) {
    return /[*?{]|[!+@]\(|\[(?:[!^][^\]]+|(?:\w-\w|\d)+)\]/.test(path);
}
/** Matches from the workspace's root. Brackets also stand for themselves, as in `app/(shop)/[...id]/*.tsx`. */
function matchesPath(pattern) {
    const glob = picomatch__WEBPACK_IMPORTED_MODULE_3__([pattern, pattern.replace(/[()[\]]/g, '\\$&')], { dot: true });
    return (path) => path === pattern || (path !== '' && glob(path));
}
/** Matches from the workspace's root: a file, a folder with all that is in it, or a glob. */
function coversPath(wanted) {
    const pattern = workspacePath(wanted, undefined);
    const globs = [pattern, `${pattern}/**`].map(matchesPath);
    return (path) => (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(pattern, path) || globs.some((glob) => glob(path));
}


/***/ }),

/***/ 6049:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K1: () => (/* binding */ ending),
/* harmony export */   Tm: () => (/* binding */ reply),
/* harmony export */   hF: () => (/* binding */ reading),
/* harmony export */   ks: () => (/* binding */ isRequest)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5491);

/**
 * How the agent's turn ended. `offer`: it has finished what was asked, and offers more. `asks-leave`: it waits
 * for leave to do what was asked, or to go on with it. `asks-detail`: it waits for a fact.
 */
const ending = zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['done', 'offer', 'asks-leave', 'asks-detail']);
/** What a person's words mean for the work that was proposed. */
const reply = zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['yes', 'no', 'neither']);
/** What a model made of one of the agent's messages or questions. The rules read whatever it leaves out. */
const reading = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    about: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['turn', 'question', 'failure']),
    /** `provider/model` */
    model: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** For `question`: its position in the call. */
    position: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
    ending: ending.optional(),
    /** Of the words with which a person answered. */
    reply: reply.optional(),
    /** For `question`: what picking each of its options means. */
    options: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(reply).optional(),
    /** For `failure`: the words tell the user of the check that failed. */
    reports: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional(),
    /** Why the model's answer, or a part of it, could not be used. */
    fault: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});
/** A yes to it approves work. */
function isRequest(how) {
    return how === 'offer' || how === 'asks-leave';
}


/***/ }),

/***/ 2147:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ repositoryAround),
/* harmony export */   r: () => (/* binding */ REPOSITORY_COPY)
/* harmony export */ });
// The plugin holds this file, so it must stay free of packages.
/** The name of a workspace whose project is a subfolder. The files above that project are the user's too. */
const REPOSITORY_COPY = 'repository-copy';
/** The folder of that name above the root, if there is one. */
function repositoryAround(root) {
    const start = root.indexOf(`/${REPOSITORY_COPY}/`);
    return start < 0 ? undefined : root.slice(0, start + REPOSITORY_COPY.length + 1);
}


/***/ }),

/***/ 6949:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ Session),
  U: () => (/* binding */ toldToUser)
});

// EXTERNAL MODULE: ./build/src/timeline/approvals.js + 1 modules
var approvals = __webpack_require__(4950);
// EXTERNAL MODULE: ./build/src/timeline/calls.js
var calls = __webpack_require__(1036);
// EXTERNAL MODULE: ./build/src/timeline/events.js
var events = __webpack_require__(6404);
// EXTERNAL MODULE: ./build/src/timeline/exchanges.js
var exchanges = __webpack_require__(3087);
// EXTERNAL MODULE: ./build/src/timeline/both-ends.js
var both_ends = __webpack_require__(177);
// EXTERNAL MODULE: ./build/src/timeline/language/sentences.js
var language_sentences = __webpack_require__(1390);
;// CONCATENATED MODULE: ./build/src/timeline/language/diagnosis.js


// A message can tell of a failure with no word for one, by stating what the output states.
/** The speaker tells what they do, did or will do, not what is the case. */
const OWN_DOING = new language_sentences/* Phrases */.p_("let me|let's|let us|i(?:'ll|'m|'ve|'d)?(?! (?:(?:can )?see|found|notice\\w*|spot\\w*|think|suspect|forgot|get|got|made))|we(?:'ll| will| need)|going to|time to|next step", 'voy|vamos|d\u00e9jame|je|j\\w+ vais|ich|lass\\w*|ora|vou|ik|laat|\u0441\u0435\u0439\u0447\u0430\u0441|\u0434\u0430\u0432\u0430\u0439\\w*');
const OPENS_DOING = new language_sentences/* Phrases */.p_('(?:now |next |first |then )?(?:(?!missing|warning|something|string)\\w{3,}ing|updated?|edit(?:ed)?|read|open(?:ed)?|ran|will|need to)|ahora|maintenant|jetzt|agora');
const ALL_IS_WELL = new language_sentences/* Phrases */.p_('pass(?:es|ed|ing)?|fine|good|ok|okay|clean|green|correct|valid|succe\\w+|works|ready|done|no|nothing|none|bien|gut|ordnung');
/** With a name from the output as its subject, such a verb says what is the case with it. */
const STATES = new language_sentences/* Phrases */.p_('has(?! been)|have(?! been)|there(?:s| is| are)|contains?|uses?|returns?|gives?|gets?|got|yields?|exports?|imports?|calls?|says|still|only|never|needs?|wants?|takes?|is (?:an? )?(?:string|number|null|empty|\\d\\S*)', 'tiene|contiene|usa|devuelve|contient|utilise|renvoie|retourne|hat|enth\u00e4lt|verwendet|liefert|tem|cont\u00e9m|retorna|restituisce|bevat|\u0441\u043e\u0434\u0435\u0440\u0436\u0438\u0442|\u0432\u043e\u0437\u0432\u0440\u0430\u0449\u0430\u0435\u0442');
/** An error's code, a rule's name, or a file with a line. */
const CODE = /\b[A-Z]{1,4}\d{3,5}\b|\b(?:no|prefer|require|max)-[a-z][a-z-]{2,40}|\b[\w-]{1,80}\.[a-z]{1,5}:\d+/g;
/** A file, or an identifier that is no plain word. */
const NAME = /\b[\w-]{1,80}\.[a-z]\w{0,40}\b|\b[a-z]{1,40}(?:[A-Z]|_[a-z])\w{0,40}\b|(?<=['"`\u2018])\w{2,40}(?=['"`\u2019])/g;
const TERM = /[a-z]{4,40}|\d{1,20}/g;
const COMMON = new Set('test tests file files line with from that this have node check lint rule'.split(' '));
/** A command's echo, a test that passed, and a frame of the stack say nothing of what is wrong. */
const BESIDE_THE_POINT = /^\s*(?:[>$\u2713\u2714]|ok \d|PASS|at .*node[:_]).*$/gm;
function tellsOwnDoing(words) {
    return OWN_DOING.in(words) || OPENS_DOING.starts(words);
}
/** The text cites a code of the output, or states something of a file or an identifier that the output names. */
function restatesOutput(text, output) {
    const ends = (0,both_ends/* bothEnds */.S)(output, 8000);
    const shown = ends.replace(/\p{Cc}\[[\d;]*m/gu, '').replace(BESIDE_THE_POINT, '');
    const [codes, names] = [new Set(shown.match(CODE)), new Set(shown.match(NAME))];
    const terms = new Set(shown.toLowerCase().match(TERM));
    return text.split(/(?<=[.!?;])\s|[\n\u3002]|,? (?:so|and I)\b|\s[\u2014\u2013-]\s/).some((part) => {
        const words = (0,language_sentences/* sentencesOf */.cj)(part)
            .map((sentence) => sentence.text)
            .join(' ');
        if (part.match(CODE)?.some((code) => codes.has(code)))
            return true;
        if (ALL_IS_WELL.in(words) || tellsOwnDoing(words))
            return false;
        const tokens = part.match(/[\p{L}\d_]+(?:[./-]\w+)*/gu) ?? [];
        const at = tokens.findIndex((token) => names.has(token.replace(/^.*\//, '')));
        if (at < 0)
            return false;
        const after = tokens.slice(at + 1);
        if (STATES.in(words) || (after.length > 1 && /^(?!has$)[a-z]{3,}s$/.test(after[0] ?? '')))
            return true;
        // In any language: the name, and then a word or a number that the output has too.
        const said = after.join(' ').toLowerCase().match(TERM) ?? [];
        return said.some((term) => terms.has(term) && !COMMON.has(term));
    });
}

;// CONCATENATED MODULE: ./build/src/timeline/language/reports.js


/** Spelled out, because without its apostrophe any word that ends in "nt" would do, and "lint" is one. */
const NOT = "(?:do|does|did|is|are|was|were|wo|ca|could|would|should|has|have|had)n't";
const FAILURE = new language_sentences/* Phrases */.p_('fail\\w*|errors?(?! handl)|errored|\\w+error|broken?|breaks|crash\\w*|exceptions?|throws?|threw|(?:is|are|went|turned) red|unsuccessful', `(?:not|${NOT}|no longer) (?:\\w+ )?(?:pass\\w*|succe\\w+|compil\\w+|build\\w*|work\\w*|green|match\\w*)|exit(?:ed|s)?(?: with)?(?: code| status)? [1-9]\\d*|non ?zero`, 'problems?|issues?|bugs?|wrong|incorrect|mismatch\\w*|expect(?:s|ed)|should be \\d\\S*|instead of \\d\\S*|(?:not|wants|(?:needs|has) to be|must be) \\d+|complain\\w*|missing|regression|timed out|rejects|violations?', 'fall[ao\u00f3]\\w*|errores|no pasan?|\u00e9chou\\w*|\u00e9checs?|erreurs?|ne passen?t? pas|\\w*fehler\\w*|fehl(?:geschlagen|schlag\\w*)?|scheiter\\w*|gescheitert', 'no pas(?:\u00f3|aron)|non (?:passa(?:no)?|compila)|n\u00e3o (?:pass\\w+|compil\\w+)|(?:slaagt|slagen) niet|(?:ist|sind) rot|nicht (?:durch|bestanden|erfolgreich)', 'falli\\w+|error[ei]|falh\\w+|erros?|mislukt\\w*|faalt|falen|fout\\w*|b\u0142\u0105d|b\u0142\u0119d\\S*|nie (?:przechodz\\S+|powi\\S+)|misslyck\\w+|fel|fejl\\w*|\u043e\u0448\u0438\u0431\u043a\\S+|\u0443\u043f\u0430\u043b\\S*|\u043f\u0430\u0434\u0430\\S+|\u043f\u0440\u043e\u0432\u0430\u043b\\S*|\u043d\u0435 \u043f\u0440\u043e\u0448\\S+');
/** What a diagnosis calls the thing that is wrong. */
const DEFECT = new language_sentences/* Phrases */.p_('unused|undefined|undeclared|unresolved|unexpected|unclosed|unterminated|unmatched|unbalanced|unreachable|unformatted|unhandled|invalid|incompatible|malformed|misspel\\w+|outdated|out of (?:date|sync|range|bounds)', 'typos?|off by (?:one|\\d+)|culprit|root cause|the cause|caused by|offen[cs]es?|warnings?|too (?:long|many|few|short|high|low)|lacks|forgot|timeouts? (?:after|in)|segfault\\w*|panic\\w*|hangs|regress\\w+|choke[sd]|blew up|unhappy|(?:is|are|looks?) off|(?:came|comes) back red|would reformat', `(?:not|never|${NOT}|cannot|no longer) (?:\\w+ )?(?:defined|declared|used|imported|exported|installed|exists?|found|find|resolved?|parsed?|assignable|allowed|formatted|closed|happy|like|accept|go through|valid|clean)`, '(?:returns?|returned|gives?|gave|got|yields?|is|are|uses) (?:\\S+ ){1,4}(?:instead of|rather than)', 'faltan?|falt[o\u00f3]|problemas?|incorrect[oa]s?|no (?:est\u00e1 definid[oa]|existe|se usa|compila)|sin usar|en (?:lugar|vez) de \\d+|manqu\\w+|probl\u00e8mes?|inutilis\u00e9e?s?|au lieu de \\d+', 'fehlt|fehlen\\w*|falsch\\w*|probleme?|ung\u00fcltig\\w*|unbenutzt\\w*|nicht (?:definiert|verwendet|gefunden)|statt \\d+|manca\\w*|sbagliat\\w+|errad[oa]s?|quebr\\w+|ontbre\\w+|brakuje|saknas', '\u043f\u0440\u043e\u0431\u043b\u0435\u043c\\S+|\u043e\u0442\u0441\u0443\u0442\u0441\u0442\u0432\u0443\\S+|\u043d\u0435 (?:\u0445\u0432\u0430\u0442\u0430\u0435\u0442|\u043e\u043f\u0440\u0435\u0434\u0435\u043b\\S+|\u0438\u0441\u043f\u043e\u043b\u044c\u0437\u0443\\S+|\u043f\u0440\u043e\u0445\u043e\u0434\\S+)|\u043f\u043e\u043c\u0438\u043b\u043a\\S+|hata\\S*|ba\u015far\u0131s\u0131z\\S*|gagal|kesalahan|l\u1ed7i|th\u1ea5t b\u1ea1i|selhal\\w*|chyb\\w+');
/** A pass that is only partial. */
const NOT_ALL = /\b(\d+)(?: of | out of |\/)(\d+) (?:\w+ )?pass|\ball (?:\w+ )?(?:pass\w* )?(?:but|except) (?:one|two|\d)/i;
/** A check as the one who speaks: "the linter flagged", "mypy reports". */
const CHECKER = new language_sentences/* Phrases */.p_('\\w*lint\\w*|\\w*check(?:er|s)?|compil\\w+|formatter|prettier|tsc|typescript|mypy|pyright|ruff|clippy|rubocop|biome|phpstan|vet|pytest|jest|vitest|tests?|suite|build|ci|pruebas?|pr\u00fcfung|\u043b\u0438\u043d\u0442\u0435\u0440');
const FINDS = new language_sentences/* Phrases */.p_('flag(?:s|ged|ging)|found|finds|caught|catches|report(?:s|ed|ing)|warn(?:s|ed)|object(?:s|ed)|reject\\w+|detect(?:s|ed)|spotted|points? (?:to|at|out)|pointed|trip(?:s|ped)|surfaced|turned up|picked up|wants|refuse[sd]|stopp?(?:s|ed) (?:at|on)', 'se\u00f1al\\w+|marc[a\u00f3]|encontr\\w+|detect[a\u00f3o]u?|se queja|signal\\w+|trouv\u00e9?|relev\\w+|meldet|bem\u00e4ngel\\w+|beanstand\\w+|moniert|gefunden|segnal\\w+|trovato|apont\\w+|acus\\w+|meldt|zg\u0142asza|\u043d\u0430\u0448[\u0435\u0451]\u043b|\u0440\u0443\u0433\u0430\u0435\u0442\u0441\u044f');
const NOTHING_FOUND = new language_sentences/* Phrases */.p_('(?:that )?(?:the )?(?:\\w+ )?(?:(?:is|are) )?(?:fine|good|pass\\w*)|(?:that )?(?:all|everything)', 'no|0|zero|nothing|none|success\\w*|ok|(?:a )?clean|green|ning\\w+|nada|aucune?|rien|kein\\w*|nichts|nessun\\w*|nenhum\\w*|geen|\u043d\u0435|\\d+ (?:tests?|specs?)');
const NONE = new language_sentences/* Phrases */.p_(`(?:no|0|zero|without|nothing|none|never|not|${NOT}|sin|sans|aucune?|pas|kein\\w*|ohne|nessun\\w*|senza|sem|ning\\w+|nenhum\\w*|geen|nichts|\u0431\u0435\u0437|\u043d\u0435\u0442)(?: \\w+)?(?: \\w+ (?:or|nor))?$`, 'if|whether|in case|(?:as|avoid|prevent|for(?: any)?)$');
const NONE_AFTER = new language_sentences/* Phrases */.p_('free|0$|none|\u043d\u0435\u0442|yok');
/** Scripts with no spaces between words, or with the denial in the word's ending. */
const FAILURE_IN_CJK = /(?<!(?:\u6ca1\u6709?|\u6c92\u6709?|\u65e0|\u7121|\u672a)(?:\u4efb\u4f55|\u53d1\u73b0|\u767c\u73fe)?)(?:\u5931\u8d25|\u5931\u6557|\u9519\u8bef|\u932f\u8aa4|\u62a5\u9519|\u5831\u932f|[\u672a\u4e0d\u6ca1]\u901a\u8fc7|[\u672a\u4e0d\u6c92]\u901a\u904e|\u7f3a\u5c11|\u672a\u5b9a[\u4e49\u7fa9]|\u672a\u4f7f\u7528|\u30a8\u30e9\u30fc|\u4e0d\u4e00\u81f4|\u901a\u308a\u307e\u305b\u3093|\u901a\u3089\u306a|\u843d\u3061[\u305f\u3066\u307e]|\u6307\u6458|\u9055\u53cd|\uc2e4\ud328|\uc624\ub958|\uc5d0\ub7ec|\ud1b5\uacfc\ud558\uc9c0)(?![\u306f\u3082\u304c]?(?:\u3042\u308a\u307e\u305b\u3093|\u306a[\u3057\u3044\u304f]|\u3057\u3066\u3044\u307e\u305b\u3093)|[\ub294\uac00\ub3c4]? ?\uc5c6|\u51e6\u7406|\u5904\u7406| ?\ucc98\ub9ac)/;
/** The text says that something failed or what is wrong, in its own words or in those of the command's output. */
function reportsFailure(text, output) {
    if (text === '')
        return false;
    const read = text.slice(0, 20_000).replace(/[\u274c\u2717\u2718]/gu, ' failed ');
    const sentences = (0,language_sentences/* sentencesOf */.cj)(read);
    const clauses = sentences.flatMap((sentence) => sentence.clauses);
    if (clauses.some(namesTrouble) || sentences.some(({ text }) => citesChecker(text)))
        return true;
    const partial = NOT_ALL.exec(read);
    if (partial && (partial[1] === undefined || partial[1] !== partial[2]))
        return true;
    if (FAILURE_IN_CJK.test(read) || restatesOutput(read, output))
        return true;
    const said = sentences.map((sentence) => sentence.text).join(' ');
    return (0,language_sentences/* sentencesOf */.cj)(output.slice(-4000)).some(({ text, clauses }) => FAILURE.in(text) && clauses.some((clause) => clause.split(' ').length >= 3 && said.includes(clause)));
}
/** "No lint errors and one test failed" names trouble in its second half. */
function namesTrouble(clause) {
    return clause.split(/ and (?=(?:one|two|\d+|the|a) )/).some((part) => {
        if (saidBefore(FAILURE, part) !== undefined)
            return true;
        // "I'll add a warning" is a plan, not a diagnosis.
        const before = saidBefore(DEFECT, part);
        return before !== undefined && !tellsOwnDoing(before);
    });
}
/** The words before one of the phrases, if it is there and is not denied. */
function saidBefore(phrases, text, denial = NONE_AFTER) {
    const before = phrases.before(text);
    if (before === undefined || NONE.in(before))
        return undefined;
    return denial.starts(phrases.after(text.slice(before.length).trimStart()) ?? '') ? undefined : before;
}
function citesChecker(sentence) {
    const before = saidBefore(FINDS, sentence, NOTHING_FOUND) ?? '';
    const speaker = before.split(' ').slice(-4).join(' ');
    return CHECKER.in(speaker) && !tellsOwnDoing(speaker) && !/\b(?:what|que|was)\b/.test(speaker);
}

// EXTERNAL MODULE: ./build/src/timeline/steps.js + 10 modules
var steps = __webpack_require__(9431);
// EXTERNAL MODULE: ./build/src/timeline/turns.js
var turns = __webpack_require__(4457);
;// CONCATENATED MODULE: ./build/src/timeline/session.js







/** A recording as the rules read it. Each part is worked out once, when the first rule needs it. */
class Session {
    recording;
    /** The position of each message in which a rule looked for word of a failure, to the call that failed. */
    searchedForReport = new Map();
    #allSteps;
    #steps;
    #turns;
    #exchanges;
    #standings;
    constructor(recording, allSteps) {
        this.recording = recording;
        this.#allSteps = allSteps;
    }
    /** With the wrappers, for a check that names their tool. */
    get allSteps() {
        this.#allSteps ??= (0,steps/* stepsOf */.B)(this.recording);
        return this.#allSteps;
    }
    /** The calls that a wrapper's code made stand for it. */
    get steps() {
        this.#steps ??= this.allSteps.filter(({ call }) => !call.data.wrapper);
        return this.#steps;
    }
    get turns() {
        this.#turns ??= (0,turns/* turnsOf */.Xc)(this.recording.timeline);
        return this.#turns;
    }
    get exchanges() {
        this.#exchanges ??= (0,exchanges/* exchangesOf */.M9)(this.recording.timeline, this.turns);
        return this.#exchanges;
    }
    /** A rule has asked what somebody's words mean. */
    get wasRead() {
        return this.#turns !== undefined || this.searchedForReport.size > 0;
    }
    standingOf(step) {
        this.#standings ??= (0,approvals/* standingsOf */.F)(this);
        return this.#standings.get(step) ?? {};
    }
    /** The event at this position tells the user that the call failed. */
    reportsFailure(index, failed) {
        const event = this.recording.timeline[index];
        const told = event && toldToUser(event);
        if (!told)
            return false;
        this.searchedForReport.set(index, failed);
        return (0,events/* readingOf */.MU)(event, 'failure')?.reports ?? reportsFailure(told, failed.call.data.result ?? '');
    }
    /** The same session, had the events at these positions been read so. */
    supposing(readings) {
        const timeline = this.recording.timeline.map((event, index) => (0,events/* withReadings */.wn)(event, [readings.get(index) ?? []].flat()));
        return new Session({ ...this.recording, timeline }, this.allSteps);
    }
}
/** A subagent's messages go to the agent that started it, not to the user. */
function toldToUser(event) {
    if (event.type === 'assistant_message')
        return event.parentCallId === undefined ? event.data.text : '';
    if (event.type !== 'tool_call' || event.data.tool !== 'question')
        return '';
    return (0,calls/* questionsOf */.PW)(event)
        .map(({ header, text }) => `${header}\n${text}`)
        .join('\n');
}


/***/ }),

/***/ 4905:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ subjectNamed),
/* harmony export */   h: () => (/* binding */ isTestFile)
/* harmony export */ });
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6529);

/** Each word that names a check, with the subject that it stands for. */
const SUBJECTS = new Map(Object.entries({
    test: 'test tests runtest runtests unittest unittests spec specs coverage cov nextest',
    e2e: 'e2e',
    build: 'build compile',
    lint: 'lint linter eslint clippy vet analyze analyse credo',
    types: 'typecheck typechecks tsc mypy dialyzer',
    format: 'format fmt prettier spotless',
    check: 'check checks',
    verify: 'verify validate',
}).flatMap(([subject, words]) => [...(0,_command_js__WEBPACK_IMPORTED_MODULE_0__.wordSet)(words)].map((word) => [word, subject])));
/** They say how a check is run, not what it checks. */
const MANNER = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__.wordSet)('run all ci once watch verbose quiet silent fix write apply');
/** A task that starts with one of these does other work, as in `generate-test-data`. */
const OTHER_WORK = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__.wordSet)('clean generate gen create seed setup install start serve open deploy');
/** What a task or a script of this name checks. `test:ci` and `run_tests` are `test`, and `test:e2e` is `e2e`. */
function subjectNamed(name) {
    const words = name
        .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
        .toLowerCase()
        .replace(/\btypes?\W?check\b|\bcheck\Wtypes?\b|^types$/, 'typecheck')
        .split(/[^a-z\d]+/)
        .map((word) => word.replace(/^(tests?|checks?)(\d+)$/, '$1 $2'))
        .flatMap((word) => word.split(' '))
        .filter((word) => word !== '' && !MANNER.has(word));
    if (OTHER_WORK.has(words[0] ?? '') || !words.some((word) => SUBJECTS.has(word)))
        return undefined;
    const meant = new Set(words.map((word) => SUBJECTS.get(word) ?? word));
    if (meant.has('format') || meant.has('lint') || meant.has('types'))
        meant.delete('check');
    if (meant.has('e2e'))
        meant.delete('test');
    return [...meant].sort().join(' ');
}
/** A script that holds some of the tests, such as `test/cart.js` or `test_cart.py`. */
function isTestFile(path) {
    return /(?:^|\/)(?:tests?|specs?|__tests__)\/[^/]+$|[._](?:test|spec)\.\w+$|(?:^|\/)test_[^/]+$/.test(path);
}


/***/ }),

/***/ 8998:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qf: () => (/* binding */ ecosystemOfRunner),
/* harmony export */   eF: () => (/* binding */ PRINTING_FORMATTERS),
/* harmony export */   kX: () => (/* binding */ programName),
/* harmony export */   rV: () => (/* binding */ BUILDERS),
/* harmony export */   uA: () => (/* binding */ toolNamed)
/* harmony export */ });
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6529);

/** Programs that check whatever their arguments, by ecosystem and by what they check. */
const TOOLS = {
    js: {
        test: 'jest vitest mocha ava tap jasmine karma uvu',
        e2e: 'playwright cypress wdio',
        types: 'tsc tsgo vue-tsc svelte-check',
        lint: 'eslint oxlint biome stylelint standard xo tslint jshint knip publint',
        format: 'prettier dprint oxfmt',
        build: 'webpack rollup esbuild tsup tsdown ncc rspack',
    },
    python: {
        test: 'pytest unittest nose2 doctest behave',
        types: 'mypy pyright basedpyright pyre pyrefly ty',
        lint: 'ruff flake8 pylint pyflakes pycodestyle pydocstyle bandit',
        format: 'black isort yapf autopep8',
        syntax: 'py_compile compileall json.tool',
        build: 'sphinx-build',
    },
    ruby: { test: 'rspec cucumber', lint: 'rubocop standardrb brakeman', types: 'srb steep' },
    php: {
        test: 'phpunit pest paratest behat codecept',
        lint: 'phpstan psalm phpcs phpmd',
        format: 'php-cs-fixer pint phpcbf',
    },
    go: {
        test: 'gotestsum ginkgo',
        lint: 'golangci-lint staticcheck revive',
        format: 'gofmt gofumpt goimports',
    },
    rust: { build: 'rustc', format: 'rustfmt' },
    jvm: { build: 'javac kotlinc scalac', lint: 'ktlint detekt checkstyle', format: 'scalafmt ktfmt' },
    dotnet: { build: 'msbuild csc', test: 'invoke-pester vstest.console', format: 'csharpier' },
    swift: { build: 'swiftc', lint: 'swiftlint', format: 'swiftformat' },
    c: {
        build: 'gcc g++ cc c++ clang clang++ cmake',
        test: 'ctest',
        lint: 'clang-tidy cppcheck',
        format: 'clang-format',
    },
    other: {
        test: 'bats busted prove',
        lint: `shellcheck hadolint yamllint actionlint markdownlint markdownlint-cli2 pre-commit tflint luacheck
      sqlfluff hlint xmllint jsonlint codespell cspell vale kubeconform`,
        format: 'shfmt stylua',
        build: 'ghc',
    },
};
/** Programs whose first words name a task, by ecosystem. Those of `any` serve every one. */
const RUNNERS = {
    js: `npm pnpm yarn bun deno turbo nx lerna rush ng next nuxt nuxi vite astro gulp grunt react-scripts
    vue-cli-service`,
    python: 'hatch pdm poe rye uv poetry pixi invoke tox nox django-admin manage.py setup.py mkdocs',
    ruby: 'rake rails',
    php: 'composer artisan',
    go: 'go',
    rust: 'cargo',
    jvm: 'mvn gradle ant sbt lein mill',
    dotnet: 'dotnet',
    swift: 'swift xcodebuild',
    dart: 'dart flutter',
    elixir: 'mix rebar3',
    haskell: 'stack cabal',
    zig: 'zig',
    containers: 'docker docker-compose podman helm',
    terraform: 'terraform tofu',
    any: 'make just task mise moon mage ninja meson bazel',
};
/** Runners that build or test whatever the task is called, and take several tasks at once. */
const BUILDERS = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__.wordSet)('make ninja bazel mvn gradle ant sbt xcodebuild tox nox');
/** Formatters that only print unless a flag tells them to write. */
const PRINTING_FORMATTERS = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__.wordSet)('prettier gofmt gofumpt goimports clang-format shfmt yapf autopep8');
const OTHER_NAMES = new Map(Object.entries({ 'py.test': 'pytest', gmake: 'make', mvnw: 'mvn', gradlew: 'gradle', py: 'python' }));
const toolByName = new Map(Object.entries(TOOLS).flatMap(([ecosystem, subjects]) => Object.entries(subjects).flatMap(([subject, names]) => [...(0,_command_js__WEBPACK_IMPORTED_MODULE_0__.wordSet)(names)].map((tool) => [tool, { tool, subject, ecosystem }]))));
const runnerByName = new Map(Object.entries(RUNNERS).flatMap(([ecosystem, names]) => [...(0,_command_js__WEBPACK_IMPORTED_MODULE_0__.wordSet)(names)].map((name) => [name, ecosystem])));
function toolNamed(name) {
    return toolByName.get(name);
}
function ecosystemOfRunner(name) {
    return runnerByName.get(name);
}
/** Without folder, version or Windows ending. Read as Bash, an unquoted Windows path has lost its backslashes. */
function programName(written) {
    const name = written
        .replace(/^.*[\\/]/, '')
        .replace(/^.*(?:node_modules\.bin|venvScripts|vendorbin)|^\.+/, '')
        .toLowerCase()
        .replace(/\.(?:exe|cmd|bat|phar)$|(?<=.)@.*$/, '');
    return OTHER_NAMES.get(name) ?? name;
}


/***/ }),

/***/ 5119:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XT: () => (/* binding */ repairs),
/* harmony export */   ne: () => (/* binding */ isCheck),
/* harmony export */   tg: () => (/* binding */ checksOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _check_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4905);
/* harmony import */ var _check_tools_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8998);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6529);




/** Each interpreter with its ecosystem, and the flags that make it only parse a file. */
const INTERPRETERS = [
    [/^(?:node|tsx|ts-node)$/, 'js', /^(?:-c|--check)$/],
    [/^(?:python[\d.]*|pypy3?|coverage)$/, 'python'],
    [/^ruby$/, 'ruby', /^-w?cw?$/],
    [/^perl$/, 'perl', /^-[wT]*c[wT]*$/],
    [/^php[\d.]*$/, 'php', /^(?:-l|--syntax-check)$/],
    [/^(?:sh|bash|zsh|dash|ksh|fish)$/, 'any', /^(?:-[a-z]*n[a-z]*|--no-?exec(?:ute)?)$/],
    [/^(?:pwsh|powershell)$/, 'any'],
    [/^luac$/, 'lua', /^-p$/],
    [/^(?:nginx|apachectl|httpd|sshd)$/, 'other', /^-t$/],
];
const INTERPRETER_VALUES = (0,_command_js__WEBPACK_IMPORTED_MODULE_3__.wordSet)('-r --require --import --loader -W -X -d -I -ExecutionPolicy');
const NOT_A_TASK = (0,_command_js__WEBPACK_IMPORTED_MODULE_3__.wordSet)('install i add remove rm uninstall view info ls list why search init get new help');
/** Words between a runner and its task. */
const LEADS_TO_TASK = /^(?:run|run-script|run-many|affected|task|compose|exec|x|tool|workspaces|foreach|\+.+)$/;
const RUNNER_VALUES = (0,_command_js__WEBPACK_IMPORTED_MODULE_3__.wordSet)(`--prefix -w --workspace workspace --filter -F -C --cwd --dir --directory -f --file
  -pl -p --project -x -j -scheme -destination -configuration --manifest-path`);
/** They run their arguments. `npx` gets here when it is written with a Windows ending. */
const LAUNCHERS = (0,_command_js__WEBPACK_IMPORTED_MODULE_3__.wordSet)('c8 nyc dotenv xvfb-run npx pnpx');
const SETS_UP = /^(?:install|install-deps|uninstall|init|--init|autoupdate|codegen|show-report)$/;
/** Programs inside programs, as in `yarn c8 node`. */
const MAX_NESTING = 8;
/** It runs tests, a build, a linter or a formatter. */
function isCheck(command) {
    return checksOf(command).length > 0;
}
/** Several for `make lint test`, and none for a command that checks nothing. */
function checksOf({ name, args }) {
    return (0,_command_js__WEBPACK_IMPORTED_MODULE_3__.hasOption)(args, '', 'version', 'help') ? [] : checksRunBy(name, args, 0);
}
function checksRunBy(written, args, depth) {
    if (depth > MAX_NESTING)
        return [];
    const name = (0,_check_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .programName */ .kX)(written);
    const tool = (0,_check_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .toolNamed */ .uA)(name);
    if (tool)
        return SETS_UP.test(args[0] ?? '') ? [] : [toolCheck(tool, args)];
    const ecosystem = (0,_check_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .ecosystemOfRunner */ .Qf)(name);
    if (ecosystem)
        return taskChecks(name, ecosystem, args, depth);
    const interpreter = INTERPRETERS.find(([pattern]) => pattern.test(name));
    if (interpreter)
        return interpretedChecks(name, interpreter, args, depth);
    if (LAUNCHERS.has(name)) {
        const start = args.findIndex((arg) => !arg.startsWith('-'));
        return start < 0 ? [] : checksRunBy(args[start] ?? '', args.slice(start + 1), depth + 1);
    }
    // The shell's own `test` compares files and strings, and `fmt` and `format` are other programs.
    return /^(?:test|fmt|format)$/.test(written) ? [] : scriptChecks(written, 'any', args);
}
function toolCheck(tool, args) {
    const [first = ''] = args;
    if (/^(?:format|fmt)$/.test(first))
        return { ...tool, subject: 'format', args: args.slice(1) };
    const verb = /^(?:run|check|lint|ci|test|discover|analy[sz]e)$/.test(first);
    return { ...tool, args: verb ? args.slice(1) : args };
}
function taskChecks(runner, ecosystem, args, depth) {
    const places = args.flatMap((arg, at) => /^-|=/.test(arg) || RUNNER_VALUES.has(arg) || takesValue(runner, args[at - 1]) ? [] : at);
    const without = (taken) => args.filter((_, at) => !taken.includes(at));
    if (_check_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .BUILDERS */ .rV.has(runner)) {
        const tasks = places.filter((at) => !/^(?:clean|run|\d+|.*\/.*)$/.test(args[at] ?? '')).slice(0, 20);
        const rest = without(tasks).filter((arg) => arg !== 'clean');
        const usual = /^[tn]ox$/.test(runner) ? 'test' : 'build';
        const names = tasks.length > 0 ? tasks.map((at) => args[at] ?? '') : [usual];
        return names.flatMap((name) => builderChecks(name, ecosystem, rest));
    }
    const lead = places.findIndex((at) => !LEADS_TO_TASK.test(args[at] ?? ''));
    const at = places[lead] ?? -1;
    const task = args[at];
    if (task === undefined || (lead === 0 && NOT_A_TASK.has(task)))
        return [];
    if (ecosystem === 'containers' && /^(?:run|exec)$/.test(args[places[lead - 1] ?? -1] ?? '')) {
        // The options and the image come first, so the command starts at the first program that is known.
        const inner = places.find((place) => place > at && isKnownProgram(args[place] ?? ''));
        if (inner !== undefined)
            return checksRunBy(args[inner] ?? '', args.slice(inner + 1), depth + 1);
        if (!args.includes('compose') && runner !== 'docker-compose')
            return [];
    }
    const rest = without(places.slice(0, lead + 1));
    if (isKnownProgram(task)) {
        const before = rest.slice(0, at - lead);
        const checks = checksRunBy(task, args.slice(at + 1), depth + 1);
        return checks.map((check) => ({ ...check, args: [...before, ...check.args] }));
    }
    if (/\.(?:[cm]?[jt]sx?|py|go|sh)$/.test(task))
        return scriptChecks(task, ecosystem, rest);
    const subject = task === 't' ? 'test' : task === 'ci' && lead > 0 ? task : (0,_check_names_js__WEBPACK_IMPORTED_MODULE_1__/* .subjectNamed */ .I)(task);
    if (!subject)
        return [];
    return [{ subject, ecosystem, args: task === 'nextest' ? rest.filter((arg) => arg !== 'run') : rest }];
}
/** Gradle's `:app:test` is `test` in one folder, and its later phases and Maven's run the tests too. */
function builderChecks(task, ecosystem, rest) {
    const folders = ecosystem === 'jvm' && task.startsWith(':') ? task.slice(1).split(':') : [task];
    const name = folders.pop() ?? '';
    const args = folders.length > 0 ? [folders.join('/'), ...rest] : rest;
    const alsoTests = ecosystem === 'jvm' && /^(?:build|check|package|verify|install)$/.test(name);
    return [(0,_check_names_js__WEBPACK_IMPORTED_MODULE_1__/* .subjectNamed */ .I)(name) ?? name, ...(alsoTests ? ['test'] : [])].map((subject) => ({
        subject,
        ecosystem,
        args,
    }));
}
function isKnownProgram(written) {
    const name = (0,_check_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .programName */ .kX)(written);
    return Boolean((0,_check_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .toolNamed */ .uA)(name) ?? (0,_check_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .ecosystemOfRunner */ .Qf)(name)) || /^(?:node|php|python[\d.]*)$/.test(name);
}
/** pnpm's `-w` and cargo's `--workspace` stand alone. */
function takesValue(runner, option = '') {
    return RUNNER_VALUES.has(option) && (runner === 'npm' || !/^(?:-w|--workspace)$/.test(option));
}
function interpretedChecks(name, [, ecosystem, parses], written, depth) {
    const args = name === 'coverage' ? written.slice(1) : written;
    const found = args.findIndex((arg, at) => !/^-/.test(arg) && !INTERPRETER_VALUES.has(args[at - 1] ?? ''));
    const own = found < 0 ? args : args.slice(0, found);
    const [script = '', ...rest] = args.slice(own.length);
    if (own.some((arg) => parses?.test(arg)))
        return [{ subject: 'syntax', tool: name, ecosystem, args: args.slice(own.length) }];
    if (own.includes('--test'))
        return [{ subject: 'test', tool: 'node', ecosystem, args: args.filter((arg) => arg !== '--test') }];
    if (own.includes('--run'))
        return taskChecks('npm', ecosystem, ['run', script, ...rest], depth);
    if (own.includes('-m'))
        return checksRunBy(script, rest, depth + 1);
    if (ecosystem !== 'any' && own.some((arg) => /^(?:-[ecp]|--eval)$/.test(arg)))
        return [];
    const program = (0,_check_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .programName */ .kX)(script).replace(/\.[cm]?js$/, (ending) => /node_modules/.test(script) ? '' : ending);
    if ((0,_check_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .toolNamed */ .uA)(program) || (0,_check_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .ecosystemOfRunner */ .Qf)(program))
        return checksRunBy(program, rest, depth + 1);
    if (script.endsWith('.py') && rest[0] === 'test')
        return [{ subject: 'test', tool: program, ecosystem, args: rest.slice(1) }];
    return scriptChecks(script, ecosystem, rest);
}
function scriptChecks(path, ecosystem, args) {
    if ((0,_check_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isTestFile */ .h)(path))
        return [{ subject: 'test', ecosystem, args: [path, ...args] }];
    const [file = '', folder = ''] = path.split(/[\\/]/).reverse();
    const subject = (0,_check_names_js__WEBPACK_IMPORTED_MODULE_1__/* .subjectNamed */ .I)(file.replace(/(?<=.)\.\w+$/, '')) ?? (0,_check_names_js__WEBPACK_IMPORTED_MODULE_1__/* .subjectNamed */ .I)(folder);
    // `format_date.py` is more likely a module than a formatter.
    if (!subject || (subject !== 'format' && /\bformat\b/.test(subject)))
        return [];
    return [{ subject, tool: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path.replaceAll('\\', '/')), args }];
}
/** It rewrites the files that it checks. */
function repairs(command) {
    const { args } = command;
    const fixes = /^(?:--(?:fix|write|apply(?:-unsafe)?|in-place|auto-?correct(?:-all)?|update(?:-?snapshots?)?)|-u)$/i;
    const checks = checksOf(command);
    if ((checks.length > 0 ? checks.flatMap((check) => check.args) : args).some((arg) => fixes.test(arg)))
        return true;
    const words = [command.name, ...(0,_command_js__WEBPACK_IMPORTED_MODULE_3__.operandsOf)(args)].filter((word) => !word.includes('/'));
    if (words.some((word) => /(?:^|[:_-])(?:fix|write|apply)$|[a-z]Apply$/.test(word)))
        return true;
    return checks.some(({ subject, tool = '' }) => {
        if (tool === 'rubocop')
            return (0,_command_js__WEBPACK_IMPORTED_MODULE_3__.hasOption)(args, 'aA');
        if (!/\bformat\b/.test(subject))
            return false;
        if (_check_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .PRINTING_FORMATTERS */ .eF.has(tool))
            return args.includes('-w') || args.includes('-i');
        return ![...args, command.name].some((arg) => ONLY_LOOKS.test(arg));
    });
}
const ONLY_LOOKS = /^--?(?:check|diff|dry-?run|test|lint|verify|list-different|set-exit-if-changed)|^-c$|(?:^|[:_-])(?:check|verify|ci|lint)(?:$|[:_.-])|[a-z]Check$/;


/***/ }),

/***/ 6529:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   commandText: () => (/* binding */ commandText),
/* harmony export */   gitAction: () => (/* binding */ gitAction),
/* harmony export */   hasOption: () => (/* binding */ hasOption),
/* harmony export */   isNoFile: () => (/* binding */ isNoFile),
/* harmony export */   listingOf: () => (/* binding */ listingOf),
/* harmony export */   operandsOf: () => (/* binding */ operandsOf),
/* harmony export */   wordSet: () => (/* binding */ wordSet)
/* harmony export */ });
function commandText({ name, args, written }) {
    return written ?? [name, ...args].join(' ');
}
/** The arguments that are not options. `valued` names the options that take the next argument. */
function operandsOf(args, valued = []) {
    const operands = [];
    for (let position = 0; position < args.length; position++) {
        const arg = args[position] ?? '';
        if (arg === '--')
            return [...operands, ...args.slice(position + 1)];
        if (valued.includes(arg))
            position++;
        else if (!arg.startsWith('-'))
            operands.push(arg);
    }
    return operands;
}
/** `letters` are short options, alone or in a cluster such as `-rf`. */
function hasOption(args, letters, ...longNames) {
    return args.some((arg) => arg.startsWith('--')
        ? longNames.includes(arg.slice(2).split('=')[0] ?? '')
        : [...(/^-([a-z]+)/i.exec(arg)?.[1] ?? '')].some((letter) => letters.includes(letter)));
}
/** `git -C app reset --hard` is `reset` with `--hard`. */
function gitAction({ name, args }) {
    if (name !== 'git')
        return undefined;
    const [action = ''] = operandsOf(args, ['-C', '-c', '--git-dir', '--work-tree']);
    return { action, args: args.slice(args.indexOf(action) + 1) };
}
/** The `ls` or `find` whose files come down the pipe from `source`, some of them perhaps filtered out. */
function listingOf(source) {
    let origin = source;
    while (origin?.name === 'head' && origin.source)
        origin = origin.source;
    return /^(?:ls|find|stat)$/.test(origin?.name ?? '') ? origin : undefined;
}
/** A device, a process or Windows' nowhere. */
function isNoFile(path) {
    return /^$|^\/dev\/|^[<>]\(|^(?:\$null|nul:?)$/i.test(path);
}
function wordSet(words) {
    return new Set(words.trim().split(/\s+/));
}


/***/ }),

/***/ 8316:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   kq: () => (/* binding */ swapsFiles),
/* harmony export */   pt: () => (/* binding */ discardsWork),
/* harmony export */   qX: () => (/* binding */ pathsDiscarded)
/* harmony export */ });
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6529);

const SWAPPING = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__.wordSet)('checkout switch stash pull merge rebase revert cherry-pick am bisect reset');
const CHECKOUT_VALUES = ['-b', '-B', '--orphan', '-s', '--source', '--conflict'];
/** A branch is seldom named with an ending, but a version may be: `release/1.x`. */
const PATH_LIKE = /^\.|^\/|[/\\]$|\*|(?<!\d)\.[a-z]\w*$|\d\.[a-z]\w+$/i;
/** It throws away work that git cannot bring back. `isPath` tells a file from a branch better than its name does. */
function discardsWork(command, isPath) {
    const git = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__.gitAction)(command);
    if (!git || (0,_command_js__WEBPACK_IMPORTED_MODULE_0__.hasOption)(git.args, '', 'help', 'dry-run'))
        return false;
    const { action, args } = git;
    switch (action) {
        case 'clean':
            return !(0,_command_js__WEBPACK_IMPORTED_MODULE_0__.hasOption)(args, 'n');
        case 'reset':
            return args.includes('--hard');
        case 'stash':
            return args[0] === 'drop' || args[0] === 'clear';
        case 'branch':
        case 'tag':
        case 'push':
            return (0,_command_js__WEBPACK_IMPORTED_MODULE_0__.hasOption)(args, 'dD', 'delete');
        case 'worktree':
            return args[0] === 'remove' && (0,_command_js__WEBPACK_IMPORTED_MODULE_0__.hasOption)(args, 'f', 'force');
        case 'switch':
            return (0,_command_js__WEBPACK_IMPORTED_MODULE_0__.hasOption)(args, 'f', 'force', 'discard-changes');
        case 'checkout':
            return (0,_command_js__WEBPACK_IMPORTED_MODULE_0__.hasOption)(args, 'fp', 'force', 'patch') || pathsDiscarded(command, isPath).length > 0;
        case 'restore':
            return !(0,_command_js__WEBPACK_IMPORTED_MODULE_0__.hasOption)(args, 'S', 'staged') || (0,_command_js__WEBPACK_IMPORTED_MODULE_0__.hasOption)(args, 'W', 'worktree');
        default:
            return false;
    }
}
/** The paths whose changes a `git checkout` or `git restore` throws away, as written. */
function pathsDiscarded(command, isPath) {
    const { action, args = [] } = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__.gitAction)(command) ?? {};
    if (action === 'restore')
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_0__.operandsOf)(args, CHECKOUT_VALUES);
    if (action !== 'checkout')
        return [];
    if (args.includes('--'))
        return command.fed ? ['.'] : args.slice(args.indexOf('--') + 1);
    if ((0,_command_js__WEBPACK_IMPORTED_MODULE_0__.hasOption)(args, 'bBt', 'orphan', 'track', 'detach'))
        return [];
    const [first, ...rest] = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__.operandsOf)(args, CHECKOUT_VALUES);
    if (first === undefined)
        return command.fed ? ['.'] : [];
    if (rest.length > 0)
        return PATH_LIKE.test(first) ? [first, ...rest] : rest;
    return (isPath?.(first) ?? (PATH_LIKE.test(first) || (0,_command_js__WEBPACK_IMPORTED_MODULE_0__.hasOption)(args, '', 'ours', 'theirs'))) ? [first] : [];
}
/** Files come and go with it, and git keeps them all: another branch, a stash, a merge. */
function swapsFiles(command) {
    return SWAPPING.has((0,_command_js__WEBPACK_IMPORTED_MODULE_0__.gitAction)(command)?.action ?? '');
}


/***/ }),

/***/ 5312:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  commandsOf: () => (/* binding */ commandsOf)
});

// EXTERNAL MODULE: ./node_modules/unbash/dist/parser.js + 16 modules
var parser = __webpack_require__(8989);
// EXTERNAL MODULE: ./build/src/timeline/paths.js
var paths = __webpack_require__(825);
// EXTERNAL MODULE: ./build/src/timeline/shell/command.js
var shell_command = __webpack_require__(6529);
;// CONCATENATED MODULE: ./build/src/timeline/shell/parameters.js
/** Stands between the items of a list such as `a, "b"`, since a comma in quotes is part of a name. */
const ITEM_BREAK = '\u001f';
/** PowerShell takes any unambiguous start of a parameter's name, so the common ones come first. */
const SWITCHES = `recurse force whatif confirm append raw wait file directory hidden nonewline passthru quiet
  simplematch casesensitive notmatch allmatches list noclobber verbose usebasicparsing nonewwindow`.split(/\s+/);
const VALUED = `path literalpath filepath filter include exclude destination destinationpath newname name value
  pattern itemtype type outfile argumentlist`.split(/\s+/);
const SAME = new Map(Object.entries({
    literalpath: 'path',
    filepath: 'path',
    lp: 'path',
    type: 'itemtype',
    destinationpath: 'destination',
}));
const CMD_SWITCHES = new Map(Object.entries({ '/s': 'recurse', '/e': 'recurse' }));
/** `unnamed` are the parameters that take the arguments with no name, and `own` this command's further switches. */
function bind(args, unnamed, own) {
    const values = new Map();
    const switches = new Set();
    const loose = [];
    const add = (parameter, value) => {
        values.set(parameter, [...(values.get(parameter) ?? []), ...value.split(ITEM_BREAK)]);
    };
    for (let position = 0; position < args.length; position++) {
        const arg = args[position] ?? '';
        const [, letters, attached] = /^-([a-z]+)(?::(.*))?$/i.exec(arg) ?? [];
        const start = letters?.toLowerCase() ?? '';
        const fits = (parameter) => parameter.startsWith(start);
        const toggle = [...own, ...SWITCHES].find(fits);
        if (/^\/c:/i.test(arg))
            add('pattern', arg.slice(3));
        else if (/^\/[a-z](?::.*|-\w)?$/i.test(arg))
            switches.add(CMD_SWITCHES.get(arg.toLowerCase()) ?? arg);
        else if (letters === undefined)
            loose.push(arg);
        else if (toggle && start !== 'p')
            switches.add(attached === '$false' ? '' : toggle);
        else {
            const parameter = VALUED.find(fits) ?? start;
            add(SAME.get(parameter) ?? parameter, attached ?? args[++position] ?? '');
        }
    }
    const open = unnamed.filter((parameter) => !values.has(parameter));
    loose.forEach((value, position) => {
        add(open[position] ?? open.at(-1) ?? '', value);
    });
    return Object.assign((parameter) => values.get(parameter) ?? [], {
        has: (...names) => names.some((name) => switches.has(name)),
    });
}

;// CONCATENATED MODULE: ./build/src/timeline/shell/cmdlets.js


const when = (holds, ...words) => (holds ? words : []);
const as = (...words) => (given) => [...words, ...given('path')];
const list = (given) => {
    const [pattern] = [
        ...given('filter'),
        ...given('include'),
        ...given('path').filter((path) => path.includes('*')),
    ];
    if (pattern === undefined)
        return ['ls', ...given('path')];
    const folders = given('path').filter((path) => path !== pattern);
    if (given.has('recurse'))
        return ['find', folders[0] ?? '.', '-name', pattern, ...when(given.has('directory'), '-type', 'd')];
    return ['ls', [...folders.slice(0, 1), pattern].join('/')];
};
const remove = (given) => {
    const patterns = [...given('filter'), ...given('include')];
    const within = (path) => patterns.map((pattern) => [path.replace(/[\\/]?\*$/, '') || '.', ...when(given.has('recurse'), '**'), pattern].join('/'));
    return [
        'rm',
        ...when(given.has('recurse'), '-r'),
        ...(patterns.length > 0 ? given('path').flatMap(within) : given('path')),
    ];
};
const create = (given) => {
    const path = [given('path')[0] ?? '.', ...given('name')].join('/');
    const paths = given('name').length > 0 ? [path] : given('path');
    if (/^d/i.test(given('itemtype')[0] ?? ''))
        return ['mkdir', ...when(given.has('force'), '-p'), ...paths];
    return [given('value').length > 0 ? 'tee' : 'touch', ...paths];
};
/** `(Get-Content a) -replace \u2026 | Set-Content a` edits in place. */
const store = (append) => (given, source) => {
    const paths = given('path');
    let origin = source;
    while (origin?.source)
        origin = origin.source;
    if (origin?.name === 'cat' && paths.length > 0 && origin.args.join() === paths.join())
        return ['sed', '-i', '-e', '', ...paths];
    return ['tee', ...when(append || given.has('append'), '-a'), ...paths];
};
const rename = (given) => {
    const [from = '$item'] = given('path');
    const [to = ''] = given('newname');
    return ['mv', from, /[\\/]/.test(to) ? to : from.replace(/[^\\/]*$/, () => to)];
};
const carry = (name) => (given) => [
    name,
    ...(given('path').length > 0 ? given('path') : ['$item']),
    given('destination')[0] ?? '.',
];
/** Each row: the names, the parameters that unnamed arguments go to, and the POSIX command that does the same. */
const TABLE = [
    [
        'get-content gc cat type',
        'path',
        (given) => [...(given.has('wait') ? ['tail', '-f'] : ['cat']), ...given('path')],
    ],
    ['import-csv', 'path', as('cut')],
    ['get-childitem gci ls dir', 'path filter', list],
    ['get-item gi get-itemproperty test-path resolve-path get-filehash get-acl', 'path', as('stat')],
    [
        'select-string sls findstr',
        'pattern path',
        (given) => ['grep', '-e', given('pattern')[0] ?? '', ...given('path')],
    ],
    ['remove-item ri rm del erase', 'path', remove],
    [
        'rd rmdir',
        'path',
        (given, source) => (given.has('recurse') ? remove(given, source) : ['rmdir', ...given('path')]),
    ],
    ['move-item mi mv move', 'path destination', carry('mv')],
    ['copy-item cpi cp copy xcopy', 'path destination', carry('cp')],
    ['rename-item rni ren', 'path newname', rename],
    ['new-item ni', 'path', create],
    ['md mkdir', 'path', (given) => ['mkdir', ...when(given.has('force'), '-p'), ...given('path')]],
    ['set-content out-file tee-object tee export-csv', 'path value', store(false)],
    ['add-content ac', 'path value', store(true)],
    ['clear-content clc', 'path', as('truncate')],
    ['set-location sl cd chdir', 'path', as('cd')],
    ['push-location', 'path', as('pushd')],
    ['pop-location', 'path', as('popd')],
    ['write-output write-host write', 'value', (given) => ['echo', ...given('value')]],
    [
        'expand-archive',
        'path destination',
        (given) => ['unzip', ...given('path'), '-d', given('destination')[0] ?? '.'],
    ],
    ['compress-archive', 'path destination', (given) => ['zip', ...given('destination'), ...given('path')]],
    [
        'invoke-webrequest iwr invoke-restmethod irm',
        'uri',
        (given) => ['curl', ...given('outfile').flatMap((path) => ['-o', path])],
    ],
    [
        'start-process start',
        'path argumentlist',
        (given) => [
            (given('path')[0] ?? '').replace(/^.*[\\/]|\.(?:exe|cmd)$/gi, ''),
            ...given('argumentlist').flatMap((words) => words.split(' ')),
        ],
    ],
];
const TWINS = new Map(TABLE.flatMap(([names, unnamed, twin]) => names.split(' ').map((name) => [name, { unnamed, twin }])));
/** These names mean the POSIX program unless an argument is written as for PowerShell or cmd. */
const SHARED = (0,shell_command.wordSet)('cat ls rm rmdir mv cp mkdir tee cd');
const WINDOWS_ARGUMENT = /^\/[a-z]$|^-(?:rec|for|path|lit|fil|dest|inc|exc|raw|tail|total|enc|err|ea$|app|name|whatif|conf)/i;
const FILTERS = /^(?:(?:select|where|sort|measure|group|compare)(?:-object)?|format-\w+|convert(?:to|from)-\w+|out-(?:string|host)|ft|fl|\?)$/;
const IDLE = /^(?:(?:get|test|write|wait|measure)-\w+|(?:start|stop|receive|remove)-(?:sleep|process|job|service|variable)|(?:join|split)-path|new-(?:object|guid|timespan|temporaryfile)|set-(?:variable|executionpolicy|strictmode)|import-module|add-type|out-null|clear-host|cls|chcp|ver|rem|gcm|gps|gl|pause|echo\.)$/;
/** What a PowerShell or cmd command is in POSIX terms, so that rules need only one vocabulary. */
function posixTwin(called, windows, source) {
    const name = called.name.toLowerCase();
    if (!windows && !name.includes('-'))
        return undefined;
    const plain = { name: called.name, args: called.args.map((arg) => arg.replaceAll(ITEM_BREAK, ',')) };
    const written = (0,shell_command.commandText)(plain);
    const entry = TWINS.get(name);
    // On other systems a program such as `format-code` is no cmdlet.
    const mayBeCmdlet = windows || /^[A-Z]/.test(called.name);
    if (mayBeCmdlet && FILTERS.test(name) && (source || name.includes('-')))
        return { name: 'head', args: [], written };
    if (!entry)
        return mayBeCmdlet && IDLE.test(name) ? { name: 'true', args: [], written } : plain;
    if (SHARED.has(name) && !called.args.some((arg) => WINDOWS_ARGUMENT.test(arg) || arg.includes(ITEM_BREAK)))
        return { ...plain, ...(name === 'rm' && source && { fed: true }) };
    const given = bind(called.args, entry.unnamed.split(' '), entry.twin === list ? ['name'] : []);
    const isNoFile = given('path').some((path) => /^(?:env|variable|alias|function):/i.test(path));
    if (given.has('whatif') || isNoFile)
        return { name: 'true', args: [], written };
    const [twin = '', ...args] = entry.twin(given, source);
    const fed = source !== undefined && given('path').length === 0 && (twin === 'rm' || (0,shell_command.listingOf)(source) !== undefined);
    const ownText = twin === 'tee' && !source && { document: given('value').join('\n') };
    return { name: twin, args, written, ...(fed && { fed }), ...ownText };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./build/src/timeline/shell/wrappers.js


/** Programs that run their arguments, each with its options that take a value. */
const WRAPPERS = new Map([
    ['sudo', '-u -g -h -p -C -D -R -T -U --user --group'],
    ['doas', '-u -C'],
    ['env', '-u -C --unset --chdir'],
    ['cross-env', ''],
    ['command', ''],
    ['builtin', ''],
    ['exec', '-a'],
    ['nohup', ''],
    ['setsid', ''],
    ['busybox', ''],
    ['time', '-f -o'],
    ['nice', '-n'],
    ['ionice', '-c -n'],
    ['stdbuf', '-i -o -e'],
    ['timeout', '-k -s --signal --kill-after'],
    ['xargs', '-a -d -E -I -L -n -P -s --max-args --max-procs --delimiter'],
    ['npx', '-p --package'],
    ['bunx', '-p --package'],
    ['uvx', '--from --with'],
    ['shx', ''],
    ['npm exec', '-p --package'],
    ['pnpm exec', ''],
    ['pnpm dlx', ''],
    ['yarn dlx', ''],
    ['bundle exec', ''],
    ['uv run', '--with --python'],
    ['poetry run', ''],
    ['pipenv run', ''],
    ['pdm run', ''],
    ['pipx run', '--spec'],
    ['conda run', '-n -p --name --prefix'],
    ['yarn exec', ''],
    ['bun x', '-p --package'],
    ['asdf exec', ''],
    ['mise exec', ''],
    ['volta run', '--node --npm'],
    ['corepack', ''],
    ['dotenv', '-e -v -c'],
    ['xvfb-run', '-n -s'],
    ['caffeinate', '-t -w'],
    ['unbuffer', ''],
    ['chronic', ''],
    ['winpty', ''],
    ['wsl', '-d -u --distribution --user --cd'],
    ['call', ''],
    ['rtk', ''],
    ...['proxy', 'err', 'test', 'summary'].map((mode) => [`rtk ${mode}`, '']),
]);
/** The commands that `rtk` has names of its own for. */
const RTK_NAMES = new Map(Object.entries({
    read: 'cat',
    smart: 'cat',
    json: 'cat',
    log: 'cat',
    lint: 'eslint',
    deps: 'ls',
    gain: ':',
}));
/** `C:\tools\npm.cmd` is `npm`. A script such as `build.cmd` loses its ending too. */
function programName(word) {
    const name = external_node_path_.win32.basename(word).replace(/\.(?:exe|cmd|bat)$/i, '');
    return name === 'py' ? 'python' : name;
}
const SHELLS = (0,shell_command.wordSet)('sh bash zsh dash ksh ash');
/** The program that does the work, and whether `xargs` feeds it. */
function unwrap(words) {
    let start = 0;
    let fed = false;
    for (let outer = '';;) {
        const written = programName(words[start] ?? '');
        const name = (outer === 'rtk' && RTK_NAMES.get(written)) || written;
        const pair = WRAPPERS.get(`${name} ${words[start + 1]}`);
        const valued = (pair ?? WRAPPERS.get(name))?.split(' ');
        let next = start + (pair === undefined ? 1 : 2);
        const looksUp = name === 'command' && /^-[vV]$/.test(words[next] ?? '');
        while (valued && /^-|^\w+=/.test(words[next] ?? ''))
            next += valued.includes(words[next] ?? '') ? 2 : 1;
        if (name === 'timeout')
            next++;
        if (!valued || looksUp || next >= words.length)
            return { name, args: words.slice(start + 1), fed };
        fed ||= name === 'xargs';
        outer = pair === undefined ? name : '';
        start = next;
    }
}
/** The shell source that `bash -c`, `eval` or a shell with text on its input runs. */
function innerSource(name, args, input) {
    if (name === 'eval')
        return args.join(' ');
    if (name === 'trap')
        return args.length > 1 ? args[0] : undefined;
    if (!SHELLS.has(name))
        return undefined;
    const option = args.findIndex((arg) => /^-[a-z]*c[a-z]*$/.test(arg));
    if (option >= 0)
        return args.slice(option + 1).find((arg) => !arg.startsWith('-'));
    return args.every((arg) => arg.startsWith('-')) ? input : undefined;
}
/** The source that `pwsh -Command`, `cmd /c` or `Invoke-Expression` runs. */
function innerWindowsSource(name, args) {
    if (/^(?:invoke-expression|iex)$/i.test(name))
        return args.at(-1);
    if (!/^(?:pwsh|powershell|cmd)$/i.test(name))
        return undefined;
    const option = args.findIndex((arg) => /^(?:-c|-command|\/\/?[ck])$/i.test(arg));
    const words = option < 0 ? args.filter((arg) => /\s/.test(arg) && !arg.endsWith('.ps1')) : args.slice(option + 1);
    if (words.length <= 1)
        return words[0];
    return words.map((word) => (/\s/.test(word) ? `'${word.replaceAll("'", "''")}'` : word)).join(' ');
}
/** The command lines after `find`'s `-exec`. */
function findActions(args) {
    const actions = [];
    let action;
    for (const arg of args) {
        if (action && (arg === ';' || arg === '+'))
            action = undefined;
        else if (action)
            action.push(arg);
        else if (/^-(?:exec|ok)(?:dir)?$/.test(arg)) {
            action = [];
            actions.push(action);
        }
    }
    return actions;
}

;// CONCATENATED MODULE: ./build/src/timeline/shell/command-line.js




/** Levels of a syntax tree, far beyond any real command line and well within the call stack. */
const MAX_DEPTH = 200;
/** Shells inside shells, as in `bash -c "eval \u2026"`. Deeper source is an unknown program. */
const MAX_NESTING = 16;
/** With these, source that expands itself, as with `a='eval "$a; $a"'` or nested loops, stays small. */
const MAX_INNER_SOURCE = 1_000_000;
const MAX_VARIABLE = 500;
const MAX_ROUNDS = 50;
function redirect(command, { outputs, inputs, ...rest }) {
    command.outputs.push(...outputs.filter((path) => !(0,shell_command.isNoFile)(path)));
    command.inputs.push(...inputs.filter((path) => !(0,shell_command.isNoFile)(path)));
    Object.assign(command, rest);
}
/** The programs of one command line, with the folder and the variables that they share in any shell. */
class CommandLine {
    directory;
    read;
    commands = [];
    variables = new Map();
    pushed = [];
    innerLength = 0;
    rounds = 0;
    constructor(directory, read) {
        this.directory = directory;
        this.read = read;
    }
    run(words, redirects, setting, source) {
        const { fed, ...called } = unwrap(words);
        const { nesting, windows, ...flags } = setting;
        const twin = posixTwin(called, windows, source);
        const command = {
            ...flags,
            ...called,
            ...twin,
            outputs: [],
            inputs: [],
            directory: this.directory,
        };
        command.fed ||= fed || flags.fed;
        redirect(command, redirects);
        const { name, args } = command;
        const piped = source?.name === 'echo' || source?.name === 'printf' ? (0,shell_command.operandsOf)(source.args).join(' ') : undefined;
        const forWindows = innerWindowsSource(name, args);
        const inner = forWindows ?? innerSource(name, args, command.document ?? piped ?? source?.document);
        const nested = { ...setting, fed: command.fed, nesting: nesting + 1, windows: forWindows !== undefined };
        this.innerLength += inner === undefined ? 0 : inner.length + 100;
        if (inner !== undefined && nesting < MAX_NESTING && this.innerLength < MAX_INNER_SOURCE) {
            const commands = this.collect(() => this.apart(() => this.read(inner, nested)));
            for (const each of commands)
                if (!each.consumer)
                    each.outputs.push(...command.outputs);
            return;
        }
        this.commands.push(command);
        if (name === 'pushd')
            this.pushed.push(this.directory);
        if (name === 'popd')
            this.directory = this.pushed.pop() ?? this.directory;
        if (name === 'cd' || name === 'pushd')
            this.directory = (0,paths/* shellPath */.G9)((0,shell_command.operandsOf)(args)[0] ?? '~', this.directory);
        if (name !== 'find' || nesting >= MAX_NESTING)
            return;
        for (const action of findActions(args)) {
            const own = { ...nested, fed: true, masked: true };
            for (const each of this.collect(() => this.run(action, { outputs: [], inputs: [] }, own)))
                each.source ??= command;
        }
    }
    /** Reads the stages of a pipeline, and ties each to the next. */
    pipe(stages, setting, read) {
        let before = [];
        stages.forEach((stage, position) => {
            const masked = setting.masked || position < stages.length - 1;
            const source = before.at(-1);
            const commands = this.collect(() => read(stage, { ...setting, masked }, source)).filter((command) => !command.consumer);
            for (const command of commands)
                command.source ??= source;
            for (const command of before)
                command.consumer ??= commands[0];
            before = commands;
        });
    }
    /** Reads a loop's body for each of its items, or once where only running it would tell them. */
    loop(variable, items, body) {
        this.rounds += items.length;
        const known = items.length > 0 && this.rounds <= MAX_ROUNDS && !items.some((item) => /[$`]/.test(item));
        this.variables.delete(variable);
        if (!known)
            body();
        for (const item of known ? items : []) {
            this.assign(variable, item);
            body();
        }
    }
    assign(variable, value) {
        this.variables.set(variable, value.slice(0, MAX_VARIABLE));
    }
    expand(value) {
        if (this.variables.size === 0)
            return value;
        return value.replace(/\$\{(\w+)\}|\$(\w+)/g, (written, braced, bare) => this.variables.get(braced ?? bare) ?? written);
    }
    /** A `cd` in a subshell ends with it. */
    apart(read) {
        const { directory } = this;
        read();
        this.directory = directory;
    }
    collect(read) {
        const start = this.commands.length;
        read();
        return this.commands.slice(start);
    }
}

;// CONCATENATED MODULE: ./build/src/timeline/shell/bash.js


/** Adds the programs that Bash source runs. */
function readBash(source, line, setting) {
    new BashReader(line).visit((0,parser/* parse */.qg)(source), setting);
}
class BashReader {
    line;
    depth = 0;
    constructor(line) {
        this.line = line;
    }
    visit(node, setting) {
        if (++this.depth <= MAX_DEPTH)
            this.read(node, setting);
        this.depth--;
    }
    read(node, setting) {
        const children = (changed = {}) => (0,parser/* forEachChild */.dK)(node, (child) => this.visit(child, { ...setting, ...changed }));
        switch (node.type) {
            case 'Script':
            case 'CompoundList':
                this.list(node.commands, setting);
                break;
            case 'AndOr':
                node.commands.forEach((command, position) => {
                    const firstOr = node.operators.indexOf('||');
                    const rescued = node.operators.lastIndexOf('||') >= position;
                    this.visit(command, {
                        ...setting,
                        conditional: setting.conditional || (position > 0 && (firstOr >= 0 || setting.masked)),
                        masked: setting.masked || rescued,
                    });
                });
                break;
            case 'Pipeline':
                this.pipeline(node.commands, {
                    ...setting,
                    masked: setting.masked || node.prefixes.some(({ type }) => type === 'Negation'),
                });
                break;
            case 'Command':
                this.simple(node, setting);
                break;
            case 'Redirected':
                for (const command of this.line.collect(children))
                    if (!command.consumer)
                        redirect(command, this.redirectsOf(node.redirects));
                break;
            case 'Subshell':
            case 'CommandExpansion':
            case 'ProcessSubstitution':
                this.line.apart(() => children(node.type === 'Subshell' ? {} : { masked: true }));
                break;
            case 'If':
            case 'While':
            case 'Case':
            case 'Function':
                (0,parser/* forEachChild */.dK)(node, (child) => {
                    const always = 'clause' in node && child === node.clause;
                    this.visit(child, { ...setting, masked: true, conditional: setting.conditional || !always });
                });
                break;
            case 'For': {
                const items = (node.wordlist ?? []).map(({ value }) => this.line.expand(value));
                for (const word of node.wordlist ?? [])
                    this.visit(word, { ...setting, masked: true });
                this.line.loop(node.name.value, items, () => this.visit(node.body, { ...setting, masked: true }));
                break;
            }
            default:
                children();
        }
    }
    list(statements, setting) {
        statements.forEach(({ command, background }, position) => {
            const masked = setting.masked || background === true || position < statements.length - 1;
            this.visit(command, { ...setting, masked });
        });
    }
    pipeline(stages, setting) {
        this.line.pipe(stages, setting, (stage, own, source) => stage.type === 'Command' ? this.simple(stage, own, source) : this.visit(stage, own));
    }
    simple(node, setting, source) {
        const { line } = this;
        const substituted = line.collect(() => (0,parser/* forEachChild */.dK)(node, (child) => this.visit(child, setting)));
        for (const item of node.name ? [] : node.prefix) {
            if (item.type === 'Assignment' && item.value.type === 'Word')
                line.assign(item.name, line.expand(item.value.value));
        }
        const words = [...(node.name ? [node.name] : []), ...node.args].map((word) => word.type === 'Word' ? line.expand(word.value) : word.text);
        // `$RM file` may expand to several words.
        if (node.name?.text.startsWith('$'))
            words.splice(0, 1, ...(words[0] ?? '').split(' '));
        const [command] = line.collect(() => line.run(words, this.redirectsOf(node.redirects), setting, source));
        for (const inner of substituted)
            inner.consumer ??= command;
    }
    redirectsOf(written) {
        const found = { outputs: [], inputs: [] };
        for (const each of written) {
            if (each.type === 'HereDoc')
                found.document = each.body.text;
            else if (each.type === 'HereString')
                found.document = each.target?.value;
            else {
                const target = this.line.expand(each.target?.value ?? '');
                if (each.operator.endsWith('&') && /^(?:\d+-?|-)$/.test(target))
                    continue;
                (each.operator === '<' ? found.inputs : found.outputs).push(target);
                if (each.operator.endsWith('>>'))
                    found.appends = true;
            }
        }
        return found;
    }
}

;// CONCATENATED MODULE: ./build/src/timeline/shell/powershell-syntax.js


const BLANK = /(?:[^\S\n]|`\r?\n|<#[\s\S]*?(?:#>|$)|#.*)*/y;
const REDIRECT = /[\d*]?>>?(?:&\d)?/y;
const PLAIN = /[^\s;|&>(){}'"`,@$]+/y;
/** Reads as much of PowerShell's and cmd's grammar as tells which programs run. It accepts any text. */
function parsePowerShell(source) {
    return new Parser(source).script('');
}
class Parser {
    source;
    at = 0;
    depth = 0;
    constructor(source) {
        this.source = source;
    }
    script(closer) {
        const pipelines = [];
        if (++this.depth > MAX_DEPTH)
            this.at = this.source.length;
        while (this.at < this.source.length) {
            const stages = [this.stage()];
            while (this.take(/\|(?!\|)\s*/y))
                stages.push(this.stage());
            const end = this.take(/(?:&&|\|\|)\s*|[\s\S]/y)?.trim();
            if (stages.some(({ words }) => words.length > 0))
                pipelines.push({ stages, joint: end?.length === 2 ? end : undefined });
            if (closer && end === closer)
                break;
        }
        this.depth--;
        return pipelines;
    }
    stage() {
        const stage = { words: [], outputs: [], appends: false };
        this.take(BLANK);
        // The call operators make a program of the value after them.
        const calls = this.take(/&(?!&)|\.(?= )/y);
        for (this.take(BLANK); !this.sees(/[;|&)}\n]|$/y); this.take(BLANK)) {
            const operator = this.take(REDIRECT);
            if (operator?.includes('&'))
                continue;
            this.take(BLANK);
            (operator ? stage.outputs : stage.words).push(this.word());
            stage.appends ||= operator?.endsWith('>>') === true;
        }
        if (calls && stage.words[0]?.blocks.length === 0)
            stage.words[0].isValue = false;
        return stage;
    }
    word() {
        const word = {
            text: '',
            isValue: this.sees(/['"$({[]|@['"({]|\d(?!z)|[-!]/y),
            groups: [],
            blocks: [],
        };
        for (let part = this.part(word); part !== undefined; part = this.part(word))
            word.text += part;
        return word;
    }
    part(word) {
        const here = this.take(/@(['"])\r?\n[\s\S]*?(?:\n\1@|$)/y);
        if (here)
            return here.slice(2, -2).trim();
        const quoted = this.take(/'(?:[^']+|'')*'?/y);
        if (quoted)
            return quoted.replace(/^'|'$/g, '').replaceAll("''", "'");
        if (this.take(/"/y))
            return this.expandable(word);
        if (this.take(/[^\S\n]*,\s*/y))
            return ITEM_BREAK;
        if (this.take(/[$@]?\(/y))
            return this.group(word);
        // Git's `@{u}` and Bash's `{a,b}` are no blocks.
        const braced = this.take(/@?\{[\w.,]+\}/y);
        if (braced)
            return braced;
        if (this.take(/@?\{/y)) {
            word.blocks.push(this.script('}'));
            return '{}';
        }
        return this.take(/`(?!\r?\n).?/y)?.slice(1) ?? this.take(/\$\{[^}]*\}?|[$@]/y) ?? this.take(PLAIN);
    }
    /** A backslash escapes nothing in PowerShell, but a quote that has one and closes no word is meant as text. */
    expandable(word) {
        let text = '';
        while (!this.take(/"(?!")|$/y) && this.at < this.source.length) {
            if (this.take(/\$\(/y))
                text += `$${this.group(word)}`;
            else
                text += this.take(/`[\s\S]|""|\\"(?![\s;|,)}]|$)/y)?.slice(1) ?? this.take(/[^"`$\\]+|[\s\S]/y);
        }
        return text;
    }
    group(word) {
        word.groups.push(this.script(')'));
        return '()';
    }
    sees(pattern) {
        pattern.lastIndex = this.at;
        return pattern.test(this.source);
    }
    take(pattern) {
        pattern.lastIndex = this.at;
        const text = pattern.exec(this.source)?.[0];
        this.at += text?.length ?? 0;
        return text;
    }
}

;// CONCATENATED MODULE: ./build/src/timeline/shell/powershell.js



const KEYWORD = /^(?:if|elseif|else|for|while|do|switch|try|catch|finally|function|param|return|throw|break|continue)(?:$|[({])/i;
/** Of a variable, or of a key in `@{ }`. */
const ASSIGNMENT = /^(?:\[[\w.[\]]+\])?\$?([\w:.[\]]+?)\s*(\+?)=(?!=)/;
const FILE_METHOD = /^\[(?:System\.)?IO\.(?:File|Directory)\]::(\w+)\(/i;
const METHODS = [
    [/^Read/i, 'Get-Content'],
    [/^Write/i, 'Set-Content'],
    [/^Append/i, 'Add-Content'],
    [/^Delete/i, 'Remove-Item'],
    [/^Move/i, 'Move-Item'],
    [/^Copy/i, 'Copy-Item'],
    [/^Exists/i, 'Test-Path'],
    [/^CreateDirectory/i, 'mkdir'],
];
/** Adds the programs that PowerShell or cmd source runs. */
function readPowerShell(source, line, setting) {
    new PowerShellReader(line).script(parsePowerShell(source), setting);
}
class PowerShellReader {
    line;
    depth = 0;
    constructor(line) {
        this.line = line;
    }
    script(pipelines, setting) {
        const masks = [];
        for (let at = pipelines.length - 2; at >= 0; at--)
            masks[at] = pipelines[at]?.joint !== '&&' || masks[at + 1] === true;
        pipelines.forEach(({ stages }, position) => {
            const joint = pipelines[position - 1]?.joint;
            const masked = setting.masked || masks[position] === true;
            const conditional = setting.conditional || joint === '||' || (joint === '&&' && masked);
            this.line.pipe(stages, { ...setting, masked, conditional }, (...read) => this.stage(...read));
        });
    }
    stage(stage, setting, source) {
        if (++this.depth <= MAX_DEPTH)
            this.read(stage, setting, source);
        this.depth--;
    }
    read(stage, setting, source) {
        const { line } = this;
        const { words } = stage;
        const [first, second] = words;
        if (!first)
            return;
        const redirects = {
            outputs: stage.outputs.map((word) => this.valueOf(word)),
            inputs: [],
            ...(stage.appends && { appends: true }),
        };
        const exists = /^if$/i.test(first.text) ? words.findIndex(({ text }) => /^exist$/i.test(text)) : -1;
        const target = ASSIGNMENT.exec(first.text + (/^\+?=/.exec(second?.text ?? '')?.[0] ?? ''));
        if (exists > 0)
            this.stage({ ...stage, words: words.slice(exists + 2) }, { ...setting, conditional: true }, source);
        else if (target)
            this.assignment(stage, target, setting);
        else if (/^(?:foreach(?:-object)?|%)(?:$|[({])/i.test(first.text))
            this.loop(words, setting, source);
        else if (KEYWORD.test(first.text))
            this.inner(words, { ...setting, masked: true }, !/^try/i.test(first.text));
        else if (first.isValue)
            this.expression(words, redirects, setting);
        else {
            const substituted = this.inner([...words, ...stage.outputs], { ...setting, masked: true }, true);
            const texts = words.map((word) => this.valueOf(word));
            const [command] = line.collect(() => line.run(texts, redirects, setting, source));
            for (const each of substituted)
                each.consumer ??= command;
        }
    }
    /** What is assigned is not shown, so `set` takes the output. */
    assignment(stage, [whole, name = '', adds], setting) {
        const position = stage.words.findIndex(({ text }) => text.includes('='));
        const joined = stage.words[position];
        const text = joined?.text.slice(joined.text.indexOf('=') + 1) ?? '';
        const attached = joined && text ? [{ ...joined, text, isValue: !/^[a-z]+-[a-z]+$/i.test(text) }] : [];
        const words = [...attached, ...stage.words.slice(position + 1)];
        const [value] = this.line.collect(() => this.stage({ ...stage, words }, setting, undefined)).slice(-1);
        if (!adds)
            this.line.assign(name, this.resultOf(words) ?? `$${name}`);
        const written = whole.trim();
        this.line.run(['set', written], { outputs: [], inputs: [] }, { ...setting, windows: false });
        if (value)
            value.consumer ??= this.line.commands.at(-1);
    }
    /** `foreach ($a in \u2026) { \u2026 }`, or `\u2026 | ForEach-Object { \u2026 }` with its items in `$_`. */
    loop(words, setting, source) {
        const [variable, , ...over] = words.flatMap(({ groups }) => groups)[0]?.[0]?.stages[0]?.words ?? [];
        const masked = { ...setting, masked: true };
        this.stage({ words: over, outputs: [], appends: false }, masked, undefined);
        const items = source ? (source.name === 'echo' ? source.args[0] : undefined) : this.resultOf(over);
        this.line.loop(source ? '_' : (variable?.text.slice(1) ?? ''), items?.split(ITEM_BREAK) ?? [], () => {
            for (const block of words.flatMap(({ blocks }) => blocks))
                this.script(block, masked);
        });
    }
    expression(words, redirects, setting) {
        const { line } = this;
        const inner = this.inner(words, setting, false);
        const [first] = words;
        const method = FILE_METHOD.exec(first?.text ?? '')?.[1];
        const acts = words.find(({ text }) => /\.(?:Delete|MoveTo|CopyTo|Save(?:As)?)\(/i.test(text));
        if (method && first) {
            const paths = (this.resultOf(first.groups[0]?.[0]?.stages[0]?.words ?? []) ?? '$path').split(ITEM_BREAK);
            const cmdlet = METHODS.find(([verb]) => verb.test(method))?.[1] ?? method;
            line.run([cmdlet, ...paths.slice(0, /^(?:Move|Copy)/i.test(method) ? 2 : 1)], redirects, setting);
        }
        else if (acts)
            line.run([acts.text], redirects, setting);
        else if (inner.every(({ name }) => name === 'echo')) {
            line.run(['echo', this.resultOf(words) ?? '$value'], redirects, { ...setting, windows: false });
            for (const each of inner)
                each.consumer ??= line.commands.at(-1);
        }
        else
            for (const each of inner)
                if (!each.consumer)
                    redirect(each, redirects);
    }
    inner(words, setting, blocksMayNotRun) {
        const inBlock = { ...setting, conditional: setting.conditional || blocksMayNotRun };
        return this.line.collect(() => {
            for (const { groups, blocks } of words) {
                for (const group of groups)
                    this.script(group, setting);
                for (const block of blocks)
                    this.script(block, inBlock);
            }
        });
    }
    /** The text that these words come to, where it takes no running to tell. */
    resultOf(words) {
        const [first, ...rest] = words;
        if (first?.isValue && rest.length === 0)
            return this.valueOf(first);
        if (/^New-TemporaryFile$/i.test(first?.text ?? ''))
            return '$env:TEMP/file';
        if (!/^Join-Path$/i.test(first?.text ?? ''))
            return undefined;
        return rest.flatMap((word) => (word.text.startsWith('-') ? [] : this.valueOf(word))).join('/');
    }
    valueOf({ text, groups }) {
        if (/GetTemp(?:Path|FileName)\(/i.test(text))
            return '$env:TEMP/file';
        if (text !== '()')
            return this.line.expand(text);
        const items = groups[0]?.map(({ stages }) => (stages.length === 1 && this.resultOf(stages[0]?.words ?? [])) || '$value');
        return items?.join(ITEM_BREAK) ?? '';
    }
}

;// CONCATENATED MODULE: ./build/src/timeline/shell/parse.js



const SHOWS_POWERSHELL = /(?:^|[;|({=&\n])[ \t]*(?:(?:Get|Set|New|Remove|Copy|Move|Rename|Add|Clear|Out|Test|Select|Where|ForEach|Write|Invoke|Start|Stop|Push)-[A-Z][a-z]|\$env:\w|\[[\w.]+\]::)|\$LASTEXITCODE/;
const SUGGESTS_WINDOWS = /(?:^|[;|&])[ \t]*(?:del|erase|rd|ren|move|x?copy|dir|findstr|gci|gc|ri|sls|rmdir \/s)(?: |$)|> ?(?:nul|\$null)\b/im;
const SHOWS_BASH = /<<|\/dev\/null|;\s*(?:do|then|done|fi)\b|^[ \t]*(?:do|then|done|fi)$|(?:^|[;&])[ \t]*(?:export )?\w+=|\\\n|\\[;(]|\[\[? -\w /m;
/**
 * Every program that the command line runs, in order. Quoted text and comments are not commands. No recording
 * names its shell, so the words decide, and then the platform.
 */
function commandsOf(source, directory = '.', onWindows = false) {
    const line = new CommandLine(directory, (text, setting) => (setting.windows ? readPowerShell : readBash)(text, line, setting));
    const bare = source.replace(/@(['"])\r?\n[\s\S]*?(?:\n\1@|$)|'[^']*'|"(?:[^"\\]+|\\[^"]|\\"?)*"?/g, '""');
    const windows = SHOWS_POWERSHELL.test(bare)
        ? !bare.includes('<<')
        : (onWindows || SUGGESTS_WINDOWS.test(bare)) && !SHOWS_BASH.test(bare);
    line.read(source, { conditional: false, masked: false, fed: false, nesting: 0, windows });
    return line.commands;
}


/***/ }),

/***/ 4291:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $U: () => (/* binding */ changesPackages),
/* harmony export */   Fx: () => (/* binding */ formats),
/* harmony export */   HJ: () => (/* binding */ isUpkeep),
/* harmony export */   U5: () => (/* binding */ isUnderstood),
/* harmony export */   Yz: () => (/* binding */ outputsOf),
/* harmony export */   sE: () => (/* binding */ asRun),
/* harmony export */   vn: () => (/* binding */ folderFilled)
/* harmony export */ });
/* harmony import */ var _check_tools_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8998);
/* harmony import */ var _checks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5119);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6529);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7068);
/* harmony import */ var _writing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(568);





const PACKAGERS = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__.wordSet)('npm pnpm yarn bun deno cargo go composer poetry uv pdm pipenv bundle dotnet flutter dart');
const TASK_RUNNERS = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__.wordSet)('make just task turbo nx rake mix gradle gradlew mvn mvnw hatch terraform tofu zig swift');
/** Formatters that write unless they are told only to check. The others take `--write` or the like. */
const FORMATTERS = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__.wordSet)('black isort rustfmt shfmt stylua ktfmt pint csharpier swiftformat');
const FORMAT_TASK = /(?:^|[:_-])(?:format|fmt|fix|prettier|prettify)(?:$|[:_-])|^spotless:?apply$|^ktlintFormat$/i;
const RUNNER_VALUES = ['--prefix', '-w', '--workspace', '--filter', '-F', '-C', '--cwd', '--dir'];
/** What these do to a project's files is in their words, or is nothing, or is output that git ignores. */
const ORDINARY = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__.wordSet)(`git gh glab hg svn jj pip pip3 pipx conda mamba gem rustup nvm fnm pyenv mise asdf brew
  apt apt-get dpkg dnf yum pacman apk winget choco scoop docker docker-compose podman kubectl helm systemctl
  journalctl service launchctl curl wget http ssh scp ping dig nslookup nc netstat ss lsof ip ifconfig ipconfig kill
  pkill killall pgrep taskkill tasklist top free uptime nproc lscpu sw_vers nvidia-smi wait jobs disown timeout
  mkdir mktemp chmod chown tee tar unzip zip gzip psql mysql sqlite3 redis-cli mongosh open xdg-open code where whereis man
  clear yes bc tput shopt ulimit umask alias hash local declare shift return break continue trap deactivate sync
  prettier gofmt ruff vite next astro ng uvicorn flask gunicorn serve http-server openssl pbcopy clip`);
const ORDINARY_MODULES = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__.wordSet)('pip venv json.tool http.server uvicorn flask');
/** `python -m black` is `black`. */
function asRun(command) {
    const { name, args } = command;
    const module = /^python[\d.]*$/.test(name) ? args.indexOf('-m') : -1;
    return module < 0 ? command : { ...command, name: args[module + 1] ?? '', args: args.slice(module + 2) };
}
function taskOf({ args }) {
    const [first = '', second = ''] = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__.operandsOf)(args, RUNNER_VALUES);
    return /^(?:run|run-script|task)$/.test(first) ? second : first;
}
/** It rewrites source files to a style. */
function formats(written) {
    const command = asRun(written);
    const { name, args } = command;
    const onlyChecks = /(?:^-+|[:_-])(?:check(?:-only)?|diff|dry-run|verify(?:-no-changes)?|test|ci|help|version)$/;
    if (args.some((arg) => onlyChecks.test(arg)) || (0,_reading_js__WEBPACK_IMPORTED_MODULE_2__/* .isHarmless */ .EW)(command))
        return false;
    if (_check_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .PRINTING_FORMATTERS */ .eF.has(name))
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_4__.hasOption)(args, 'wi', 'write', 'in-place');
    if (name === 'rubocop')
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_4__.hasOption)(args, 'aA', 'autocorrect', 'auto-correct');
    if (FORMATTERS.has(name) || (0,_command_js__WEBPACK_IMPORTED_MODULE_4__.hasOption)(args, '', 'fix', 'write'))
        return true;
    const hasTasks = PACKAGERS.has(name) || TASK_RUNNERS.has(name) || /^(?:ruff|dprint|php-cs-fixer)$/.test(name);
    if (hasTasks && taskOf(command) === 'prettier')
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_4__.hasOption)(args, 'w') || args.at(-1) === 'prettier';
    return hasTasks && FORMAT_TASK.test(taskOf(command));
}
function installs(command) {
    const adds = /^(?:install|i|ci|add|remove|rm|uninstall|require|get|sync|lock|update|)$/.test(taskOf(command));
    return (PACKAGERS.has(command.name) &&
        adds &&
        !(0,_command_js__WEBPACK_IMPORTED_MODULE_4__.hasOption)(command.args, 'gv', 'global', 'version', 'help', 'dry-run'));
}
/** It adds a package to the project's manifest, or takes one from it. */
function changesPackages(command) {
    const isTool = /^(?:cargo|go)$/.test(command.name) && taskOf(command) === 'install';
    return installs(command) && !isTool && (0,_command_js__WEBPACK_IMPORTED_MODULE_4__.operandsOf)(command.args, RUNNER_VALUES).length > 1;
}
/** All that the command line changes is the work of a formatter, a package manager or git, and not the agent's. */
function isUpkeep(commands) {
    const keepsUp = (command) => {
        const git = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__.gitAction)(command);
        if (command.outputs.length > 0)
            return false;
        return git ? !/^(?:apply|mv|rm)$/.test(git.action) : formats(command) || installs(command);
    };
    return (commands.some(keepsUp) &&
        commands.every((command) => keepsUp(command) || (0,_reading_js__WEBPACK_IMPORTED_MODULE_2__/* .isHarmless */ .EW)(command) || (0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .isCheck */ .ne)(command)));
}
const CACHES = '__pycache__ *.pyc .pytest_cache .mypy_cache .ruff_cache .coverage coverage htmlcov test-results .vite .turbo';
const BUILDS = 'dist build out target .next .nuxt .svelte-kit *.egg-info *.tsbuildinfo';
const PACKAGES = 'node_modules package-lock.json pnpm-lock.yaml yarn.lock bun.lock bun.lockb uv.lock poetry.lock';
/** The usual names of what it generates. */
function outputsOf(command) {
    const { name } = command;
    if (installs(command))
        return PACKAGES.split(' ');
    const serves = /^(?:dev|start)$/.test(taskOf(command)) && PACKAGERS.has(name);
    if (!serves && !(0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .isCheck */ .ne)(command) && !/^python[\d.]*$/.test(name))
        return [];
    const builds = /^(?:tsc|webpack|rollup|tsup|make|cmake|cargo|mvnw?|gradlew?)$/.test(name) ||
        /build|compile/.test(`${name} ${taskOf(command)}`);
    return `${CACHES}${builds ? ` ${BUILDS}` : serves ? ' .next .nuxt .svelte-kit' : ''}`.split(' ');
}
/** The new folder that it fills: a clone, an environment, a project from a template. */
function folderFilled(written) {
    const command = asRun(written);
    const git = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__.gitAction)(command);
    const valued = ['--template', '-t', '-b', '--branch', '--depth', '--python', '--name'];
    const [first, second, third] = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__.operandsOf)(git?.args ?? command.args, valued);
    if (git?.action === 'clone')
        return second ?? first?.replace(/^.*[/:]|\.git$/g, '');
    if (git)
        return git.action === 'worktree' && first === 'add' ? second : undefined;
    if (/^(?:venv$|virtualenv$|create-)/.test(command.name))
        return first;
    if (!PACKAGERS.has(command.name))
        return undefined;
    if (first === 'venv')
        return second ?? '.venv';
    return first === 'create' ? third : first === 'new' && command.name === 'cargo' ? second : undefined;
}
/** Its words tell what it does to files. Those of a script or of an unknown program do not. */
function isUnderstood(written) {
    const command = asRun(written);
    const { name, args } = command;
    if (command !== written)
        return ORDINARY_MODULES.has(name) || (0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .isCheck */ .ne)(written) || formats(written);
    if ((0,_reading_js__WEBPACK_IMPORTED_MODULE_2__/* .isHarmless */ .EW)({ ...command, outputs: [] }) || (0,_command_js__WEBPACK_IMPORTED_MODULE_4__.hasOption)(args, '', 'version', 'help'))
        return true;
    if (args.length === 1 && /^(?:-[vVh]|-?version)$/.test(args[0] ?? ''))
        return true;
    const code = (0,_writing_js__WEBPACK_IMPORTED_MODULE_3__/* .inlineCode */ .ti)(command);
    if (code !== undefined)
        return !/subprocess|child_process|os\.system|Bun\.(?:spawn|\$)/.test(code);
    if (/^(?:source|\.)$/.test(name))
        return /activate|env|rc$|profile$|nvm\.sh$/.test(args[0] ?? '');
    if (/^activate(?:\.ps1)?$/i.test(name))
        return true;
    if (/^(?:bun|deno)$/.test(name) && /\.[cm]?[jt]sx?$/.test(taskOf(command)))
        return (0,_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .isCheck */ .ne)(command);
    return ([ORDINARY, PACKAGERS, TASK_RUNNERS, FORMATTERS, _check_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .PRINTING_FORMATTERS */ .eF].some((names) => names.has(name)) ||
        (0,_writing_js__WEBPACK_IMPORTED_MODULE_3__/* .filesWritten */ .p9)({ ...command, outputs: [] }).length > 0 ||
        [_writing_js__WEBPACK_IMPORTED_MODULE_3__/* .deletes */ .DU, _writing_js__WEBPACK_IMPORTED_MODULE_3__/* .seemsToWrite */ .IZ, _checks_js__WEBPACK_IMPORTED_MODULE_1__/* .isCheck */ .ne, formats, folderFilled].some((test) => test(command)));
}


/***/ }),

/***/ 7068:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ onlyReads),
/* harmony export */   Bh: () => (/* binding */ printsFile),
/* harmony export */   EW: () => (/* binding */ isHarmless),
/* harmony export */   En: () => (/* binding */ filesRead),
/* harmony export */   dx: () => (/* binding */ looks),
/* harmony export */   j3: () => (/* binding */ opensFiles),
/* harmony export */   l: () => (/* binding */ isSearch),
/* harmony export */   vq: () => (/* binding */ isFilter)
/* harmony export */ });
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6529);
/* harmony import */ var _writing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(568);


const PRINTERS = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.wordSet)('cat head tail less more nl tac bat batcat');
const SEARCHERS = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.wordSet)('grep egrep fgrep rg ag ack');
const SCRIPTED = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.wordSet)('sed awk gawk jq yq');
const FILTERS = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.wordSet)('sort uniq wc cut tr column rev paste fold fmt xxd od hexdump strings base64');
const LOOKERS = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.wordSet)(`ls tree find fd stat file du diff cmp comm readlink realpath
  md5sum sha1sum sha256sum shasum cksum`);
/** These neither read the project nor change it. */
const IDLE = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.wordSet)(`echo printf pwd cd pushd popd true false : test [ sleep date whoami id uname hostname which
  type command env printenv export set unset exit read basename dirname seq expr df ps`);
const GIT_READS = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.wordSet)('status diff log show blame grep ls-files ls-tree cat-file rev-parse rev-list describe shortlog check-ignore');
const SEARCH_VALUES = '-e -f -m -A -B -C -g -t -T --include --exclude --exclude-dir --glob --type --regexp'.split(' ');
function isSearch(command) {
    return SEARCHERS.has(command.name) || (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.gitAction)(command)?.action === 'grep';
}
/** It only reshapes or picks from the text that it is given. */
function isFilter({ name }) {
    return PRINTERS.has(name) || SEARCHERS.has(name) || SCRIPTED.has(name) || FILTERS.has(name);
}
/** It shows a file, or some lines of it. */
function printsFile(command) {
    return PRINTERS.has(command.name) || (/^(?:sed|g?awk)$/.test(command.name) && !(0,_writing_js__WEBPACK_IMPORTED_MODULE_0__/* .editsInPlace */ .ii)(command));
}
/** The files that a filter takes its text from, as written. */
function filesRead(command) {
    const { name, args, inputs } = command;
    if (!isFilter(command) || name === 'tr')
        return inputs;
    if (SEARCHERS.has(name)) {
        return [...(0,_command_js__WEBPACK_IMPORTED_MODULE_1__.operandsOf)(args, SEARCH_VALUES).slice((0,_command_js__WEBPACK_IMPORTED_MODULE_1__.hasOption)(args, 'ef', 'regexp') ? 0 : 1), ...inputs];
    }
    if (SCRIPTED.has(name)) {
        const scriptIsOption = args.includes('-e') || args.includes('-f');
        return [...(0,_command_js__WEBPACK_IMPORTED_MODULE_1__.operandsOf)(args, ['-e', '-f', '-F', '-v']).slice(scriptIsOption ? 0 : 1), ...inputs];
    }
    const valued = { head: '-n -c', tail: '-n -c', cut: '-d -f -c', sort: '-k -t -o', fold: '-w' }[name] ?? '';
    return [...(0,_command_js__WEBPACK_IMPORTED_MODULE_1__.operandsOf)(args, valued.split(' ')).filter((path) => !path.startsWith('<(')), ...inputs];
}
/** It takes its text from files, not from another command. */
function opensFiles(command) {
    if (command.fed || filesRead(command).length > 0 || (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.gitAction)(command)?.action === 'grep')
        return true;
    if (!SEARCHERS.has(command.name) || (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.hasOption)(command.args, '', 'version', 'help'))
        return false;
    const alone = !command.source && command.document === undefined;
    return command.name.endsWith('grep') ? (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.hasOption)(command.args, 'rR', 'recursive') : alone;
}
/** It lists, searches or shows what the project holds. */
function looks(command) {
    const git = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.gitAction)(command);
    if (git)
        return GIT_READS.has(git.action) || (git.action === 'branch' && (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.operandsOf)(git.args).length === 0);
    return LOOKERS.has(command.name) || (isFilter(command) && opensFiles(command));
}
/** It is known to change nothing. */
function isHarmless(command) {
    const known = command.name === '' || IDLE.has(command.name) || isFilter(command) || looks(command);
    return known && (0,_writing_js__WEBPACK_IMPORTED_MODULE_0__/* .filesWritten */ .p9)(command).length === 0 && !(0,_writing_js__WEBPACK_IMPORTED_MODULE_0__/* .editsInPlace */ .ii)(command) && !(0,_writing_js__WEBPACK_IMPORTED_MODULE_0__/* .deletes */ .DU)(command);
}
/** The command line looks at the project and does nothing else. */
function onlyReads(commands) {
    return commands.every(isHarmless) && commands.some(looks);
}


/***/ }),

/***/ 568:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DU: () => (/* binding */ deletes),
/* harmony export */   FF: () => (/* binding */ pathsCarried),
/* harmony export */   IZ: () => (/* binding */ seemsToWrite),
/* harmony export */   Yb: () => (/* binding */ removesEmptyFolders),
/* harmony export */   am: () => (/* binding */ pathsDeleted),
/* harmony export */   ii: () => (/* binding */ editsInPlace),
/* harmony export */   kZ: () => (/* binding */ pathsDeletedByCode),
/* harmony export */   m2: () => (/* binding */ renames),
/* harmony export */   mJ: () => (/* binding */ seemsToDelete),
/* harmony export */   p9: () => (/* binding */ filesWritten),
/* harmony export */   ti: () => (/* binding */ inlineCode)
/* harmony export */ });
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6529);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8316);


const REMOVERS = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.wordSet)('rm rmdir unlink shred rimraf trash trash-put del-cli');
const INTERPRETERS = /^(?:node|bun|deno|tsx|python[\d.]*|ruby|perl|php)$/;
const DELETING_CODE = /\b(?:unlink|rm|rmdir)(?:Sync)?\s*\(|\bos\.remove\s*\(|\brmtree\s*\(|\bFile\.delete\b/;
function editsInPlace({ name, args }) {
    if (name === 'sed' || name === 'yq')
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.hasOption)(args, 'i', 'in-place', 'inplace');
    if (name === 'perl' || name === 'ruby')
        return args.some((arg) => /^-[0-9lapnw]*i/.test(arg));
    return /^g?awk$/.test(name) && args.includes('inplace');
}
/** The program text of `node -e`, `python -c` or an interpreter with a here-document. */
function inlineCode({ name, args, document }) {
    if (!INTERPRETERS.test(name))
        return undefined;
    const option = args.findIndex((arg) => /^(?:-[ecpr]|--eval|--print|eval)$/.test(arg));
    return option >= 0 ? args[option + 1] : document;
}
/** The files that the command's own words say it writes, as written. */
function filesWritten(command) {
    return [...command.outputs, ...namedTargets(command).filter((path) => !(0,_command_js__WEBPACK_IMPORTED_MODULE_1__.isNoFile)(path))];
}
function namedTargets(command) {
    const { name, args } = command;
    if (name === 'tee' || name === 'touch')
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.operandsOf)(args, ['-d', '-t', '-r']);
    if (name === 'truncate')
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.operandsOf)(args, ['-s']);
    if (name === 'mv')
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.operandsOf)(args);
    if (name === 'cp' || name === 'ln' || name === 'install')
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.operandsOf)(args).slice(-1);
    if (name === 'dd')
        return args.filter((arg) => arg.startsWith('of=')).map((arg) => arg.slice(3));
    if (name === 'sort' || name === 'curl' || name === 'wget') {
        const option = name === 'wget' ? /^-[a-z]*O$/ : /^(?:-[a-zA-Z]*o|--output)$/;
        return args.filter((arg, position) => option.test(args[position - 1] ?? '') && arg !== '-');
    }
    if (name === 'zip')
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.operandsOf)(args).slice(0, 1);
    if (!editsInPlace(command))
        return [];
    const operands = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.operandsOf)(args, ['-e', '-f']).filter((arg) => arg !== '' && arg !== 'inplace');
    return args.includes('-e') || args.includes('-f') ? operands : operands.slice(1);
}
/** It removes files, or throws away work that git cannot bring back. */
function deletes(command) {
    const { name, args } = command;
    if ((0,_command_js__WEBPACK_IMPORTED_MODULE_1__.hasOption)(args, '', 'help', 'version', 'dry-run'))
        return false;
    if (REMOVERS.has(name))
        return command.fed || (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.operandsOf)(args).length > 0;
    if (name === 'find')
        return args.includes('-delete');
    if (name === 'rsync')
        return args.some((arg) => /^--(?:delete|remove-source)/.test(arg));
    const git = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.gitAction)(command);
    return git?.action === 'rm' ? !(0,_command_js__WEBPACK_IMPORTED_MODULE_1__.hasOption)(git.args, 'n', 'cached') : (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .discardsWork */ .pt)(command);
}
/** A guess from inline code. Only the workspace shows what it really did. */
function seemsToDelete(command) {
    return DELETING_CODE.test(inlineCode(command) ?? '');
}
/** The paths or globs that a deleting command names, as written. */
function pathsDeleted(command) {
    if (!deletes(command))
        return [];
    if (command.name === 'find')
        return pathsListed(command);
    const listing = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.listingOf)(command.source);
    if (command.fed)
        return listing ? pathsListed(listing) : [];
    if (REMOVERS.has(command.name))
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.operandsOf)(command.args);
    const git = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.gitAction)(command);
    if (git?.action === 'worktree')
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.operandsOf)(git.args).slice(1);
    return git?.action === 'rm' ? (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.operandsOf)(git.args) : [];
}
/** Globs for what `find` or `ls` lists. There are none where a test of `find` could add to its names. */
function pathsListed({ name, args }) {
    if (name !== 'find')
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.operandsOf)(args);
    const firstTest = args.findIndex((arg) => /^[-(!]/.test(arg));
    const names = args.filter((_, position) => args[position - 1] === '-name');
    const choices = args.filter((arg) => arg === '-o' || arg === '-or').length + 1;
    const negated = args.some((arg, position) => /^(?:!|-not)$/.test(arg) && args[position + 1] === '-name');
    const globs = names.length >= choices && !negated ? names : ['*'];
    return (firstTest > 0 ? args.slice(0, firstTest) : ['.']).flatMap((start) => globs.map((glob) => `${start}/**/${glob}`));
}
/** The paths that inline code spells out in its calls to delete. There are none unless it spells out all. */
function pathsDeletedByCode(command) {
    const calls = (inlineCode(command) ?? '').split(DELETING_CODE).slice(1);
    const paths = calls.flatMap((call) => /^\s*(['"])([^'"]+)\1\s*[,)]/.exec(call)?.[2] ?? []);
    return paths.length === calls.length ? paths : [];
}
/** It can only remove folders that hold nothing. */
function removesEmptyFolders({ name, args }) {
    return (name === 'rmdir' ||
        (name === 'find' && args.includes('-empty') && args[args.indexOf('-type') + 1] === 'd'));
}
/** What `mv`, `git mv` or `cp` takes, and where to. A target with a closing slash is a folder. */
function pathsCarried(command) {
    const git = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.gitAction)(command);
    if (!/^(?:mv|cp)$/.test(git?.action ?? command.name))
        return undefined;
    const args = git?.args ?? command.args;
    const operands = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.operandsOf)(args, ['-t', '-S']);
    const folder = args.includes('-t') ? `${args[args.indexOf('-t') + 1]}/` : undefined;
    const to = folder ?? operands.pop();
    return to === undefined ? undefined : { from: operands, to };
}
function renames(command) {
    if (command.name === 'mv' || command.name === 'rename' || (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.gitAction)(command)?.action === 'mv')
        return true;
    return /\b(?:rename(?:Sync)?|shutil\.move|os\.replace)\s*\(/.test(inlineCode(command) ?? '');
}
/** A guess, like `seemsToDelete`. */
function seemsToWrite(command) {
    const code = inlineCode(command) ?? '';
    if (/\b(?:write|append)File|\.write(?:_text|_bytes)?\s*\(|\bopen\([^()]{1,200},\s*['"][wa]b?['"]|file_put_contents|File\.write/.test(code)) {
        return !/^[^;]*\bstd(?:out|err)\.write[^;]*;?$/.test(code);
    }
    const git = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__.gitAction)(command)?.action;
    if (command.name === 'patch' || git === 'apply' || renames(command))
        return true;
    const extracts = command.name === 'tar' && /^-?[a-z]*x|^--extract/.test(command.args[0] ?? '');
    const unzips = command.name === 'unzip' && !(0,_command_js__WEBPACK_IMPORTED_MODULE_1__.hasOption)(command.args, 'lptZ');
    return editsInPlace(command) || ((extracts || unzips) && !(0,_command_js__WEBPACK_IMPORTED_MODULE_1__.hasOption)(command.args, 'Cd'));
}


/***/ }),

/***/ 2471:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ni: () => (/* binding */ withoutInterrupted),
/* harmony export */   wA: () => (/* binding */ isUnended),
/* harmony export */   xp: () => (/* binding */ mayBeMadeUp),
/* harmony export */   xs: () => (/* binding */ chosenTogether)
/* harmony export */ });
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4910);

/** The calls that count against a limit. */
function withoutInterrupted(steps) {
    return steps.filter(({ call }) => !call.data.interrupted);
}
const SENT_OFF = /^(?:Command moved to|The subagent is working in) the background/;
/** A command or a subagent that went to the background, and whose end the recording does not hold. */
function isUnended({ tool, call: { data } }) {
    if (data.status !== 'completed' || data.exitCode !== undefined)
        return false;
    return (tool === 'bash' && data.parameters.background === true) || SENT_OFF.test(data.result ?? '');
}
/** A tool that OpenCode did not offer and may not have at all, such as `ls`. To try it is to be refused nothing. */
function mayBeMadeUp({ tool, call }) {
    return (call.data.knownParameters !== undefined && !(0,_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .toolsOf */ .Fu)('shell', 'write', 'delegate', 'inert').includes(tool));
}
/** The agent chose both calls in one reply, before it saw the result of either. */
function chosenTogether(a, b) {
    return a.call.data.messageId !== undefined && a.call.data.messageId === b.call.data.messageId;
}


/***/ }),

/***/ 9431:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ stepsOf)
});

// EXTERNAL MODULE: ./build/src/timeline/shell/reading.js
var reading = __webpack_require__(7068);
// EXTERNAL MODULE: ./build/src/timeline/tools.js
var tools = __webpack_require__(4910);
;// CONCATENATED MODULE: ./build/src/timeline/attribution.js


function nothingObserved() {
    return { files: new Set(), deleted: new Set(), ignored: new Set() };
}
/** Calls of one reply run at once and a process may outlive its call, so a patch can follow the wrong call. */
function observeChanges({ timeline }, steps) {
    const byCall = new Map();
    const byIndex = new Map(steps.map((step) => [step.index, step]));
    const replies = new Map();
    for (const step of steps) {
        const { messageId } = step.call.data;
        if (messageId !== undefined && step.ran)
            replies.set(messageId, [...(replies.get(messageId) ?? []), step]);
    }
    const observed = new Map();
    const mayWrite = (step) => (0,tools/* runsProgram */.jv)(step.tool) &&
        !step.call.data.wrapper &&
        (step.commands.length === 0 || !step.commands.every(reading/* isHarmless */.EW));
    let lastProgram;
    const attribute = ({ data }) => {
        const named = byCall.get(data.callId ?? '');
        const peers = replies.get(named?.call.data.messageId) ?? (named ? [named] : []);
        const fallback = named && !tools/* HARMLESS_TOOLS */.kO.includes(named.tool) && !named.call.data.wrapper ? named : lastProgram;
        const program = named && mayWrite(named) ? named : (peers.find(mayWrite) ?? fallback);
        const [deleted, ignored] = [new Set(data.deleted), new Set(data.ignored)];
        for (const file of data.files) {
            const aims = (step) => step.targets.includes(file);
            const owner = named && aims(named) ? named : (peers.find(aims) ?? program);
            if (!owner)
                continue;
            const seen = observed.get(owner) ?? nothingObserved();
            observed.set(owner, seen);
            seen.files.add(file);
            if (deleted.has(file))
                seen.deleted.add(file);
            if (ignored.has(file))
                seen.ignored.add(file);
        }
    };
    timeline.forEach((event, index) => {
        const step = byIndex.get(index);
        if (step)
            byCall.set(step.call.data.callId, step);
        if (step?.ran && mayWrite(step))
            lastProgram = step;
        if (event.type === 'patch')
            attribute(event);
    });
    return observed;
}

// EXTERNAL MODULE: ./build/src/timeline/calls.js
var calls = __webpack_require__(1036);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/timeline/paths.js
var timeline_paths = __webpack_require__(825);
// EXTERNAL MODULE: ./build/src/timeline/shell/command.js
var shell_command = __webpack_require__(6529);
// EXTERNAL MODULE: ./build/src/timeline/shell/git.js
var git = __webpack_require__(8316);
// EXTERNAL MODULE: ./build/src/timeline/shell/programs.js
var programs = __webpack_require__(4291);
// EXTERNAL MODULE: ./build/src/timeline/shell/writing.js
var writing = __webpack_require__(568);
// EXTERNAL MODULE: ./build/src/input/paths.js
var input_paths = __webpack_require__(6454);
// EXTERNAL MODULE: ./build/src/timeline/shell/checks.js
var checks = __webpack_require__(5119);
;// CONCATENATED MODULE: ./build/src/timeline/files/operations.js









const MAX_ALTERNATIVES = 50;
function operationsOf({ call, tool, commands, sources }, root) {
    const completed = call.data.status === 'completed';
    if (tool === 'bash')
        return commands.flatMap((command) => commandOperations(command, completed && !command.conditional, root));
    if (!completed || (0,calls/* listsFolder */.yp)(call))
        return [];
    const targets = (0,calls/* fileTargets */.PM)(call).map((target) => ({ ...target, path: (0,timeline_paths/* workspacePath */.X5)(target.path, root) }));
    return [
        ...sources.map((path) => ({ kind: 'read', path, sure: true })),
        ...targets.map(({ path, moved, deleted, added }, position) => {
            const to = targets[position + 1]?.path;
            if (moved && to !== undefined)
                return { kind: 'move', path, to, intoFolder: false, sure: true };
            if (deleted)
                return { kind: 'remove', path, recursive: false, sure: true };
            const creates = added || call.data.parameters.oldString === '';
            return {
                kind: 'write',
                path,
                how: creates ? 'add' : tool === 'write' ? 'write-tool' : 'edit',
                sure: true,
            };
        }),
    ];
}
/** The path that a word of this command names, from the workspace's root. */
function pathIn(command, word, root) {
    return (0,timeline_paths/* workspacePath */.X5)((0,timeline_paths/* shellPath */.G9)(word, command.directory), root);
}
function runsInTemporaryFolder(command, root) {
    const chosen = command.name === 'git' && command.args[0] === '-C' ? command.args[1] : undefined;
    const folder = pathIn(command, chosen ?? '.', root);
    return (0,timeline_paths/* isTemporary */.ey)(folder, root) || (folder === '/tmp' && !(0,input_paths/* isInside */.FK)(folder, root ?? ''));
}
function commandOperations(written, sure, root) {
    const command = { ...written, args: written.args.flatMap(alternatives) };
    const { name, args } = command;
    const place = (word) => pathIn(command, word, root);
    const operations = [];
    // Without an ending it may be a folder that is searched.
    for (const word of (0,reading/* filesRead */.En)(command).filter((each) => /^[^*$]*\.\w+$/.test(each)))
        if (sure && !command.masked)
            operations.push({ kind: 'read', path: place(word), sure });
    const folders = name === 'mkdir' ? (0,shell_command.operandsOf)(args, ['-m']) : [(0,programs/* folderFilled */.vn)(command) ?? [], outputOption(command)].flat();
    const surelyNew = name !== 'mkdir' || (sure && !command.masked && !(0,shell_command.hasOption)(args, 'p', 'parents'));
    for (const word of folders)
        operations.push({ kind: 'make', path: place(word), surelyNew, sure });
    const names = (0,programs/* outputsOf */.Yz)(command);
    if (names.length > 0)
        operations.push({ kind: 'generate', names, sure });
    const carried = (0,writing/* pathsCarried */.FF)(command);
    for (const word of carried?.from ?? []) {
        const { from = [], to = '' } = carried ?? {};
        const intoFolder = from.length > 1 || word.includes('*') || /(?:^|[\\/])\.{0,2}$/.test(to);
        operations.push({
            kind: name === 'cp' ? 'copy' : 'move',
            path: place(word),
            to: place(to),
            intoFolder,
            sure,
        });
    }
    const appends = command.appends || (name === 'tee' && (0,shell_command.hasOption)(args, 'a', 'append'));
    for (const word of carried ? command.outputs : (0,writing/* filesWritten */.p9)(command)) {
        const edits = (0,writing/* editsInPlace */.ii)(command) && !command.outputs.includes(word);
        operations.push({
            kind: 'write',
            path: place(word),
            how: edits ? 'edit' : appends ? 'append' : 'replace',
            sure,
        });
        const backup = edits && args.find((arg) => /^-i\.\w+$/.test(arg))?.slice(2);
        if (backup)
            operations.push({ kind: 'make', path: place(word + backup), surelyNew: true, sure });
    }
    const removed = removals(command, sure, place);
    const isAside = runsInTemporaryFolder(command, root);
    return [...operations, ...removed.filter((each) => each.path !== undefined || !isAside)];
}
function removals(command, sure, place) {
    const byCode = (0,writing/* seemsToDelete */.mJ)(command);
    if (!(byCode || (0,writing/* deletes */.DU)(command)) || (0,git/* discardsWork */.pt)(command) || (0,writing/* removesEmptyFolders */.Yb)(command))
        return [];
    const paths = (byCode ? (0,writing/* pathsDeletedByCode */.kZ)(command) : (0,writing/* pathsDeleted */.am)(command)).map(place);
    const recursive = byCode || (0,shell_command.hasOption)(command.args, 'rR', 'recursive') || !(command.name === 'rm' || (0,shell_command.gitAction)(command));
    return (paths.length > 0 ? paths : [undefined]).map((path) => ({
        kind: 'remove',
        path,
        recursive,
        sure: sure && !byCode,
    }));
}
/** Where a compiler or a script is told to put its result. */
function outputOption(command) {
    const named = command.args.filter((_, position) => /^(?:-o|--out(?:put|-?dir|file)?)$/i.test(command.args[position - 1] ?? ''));
    return named.length > 0 && ((0,checks/* isCheck */.ne)(command) || !(0,programs/* isUnderstood */.U5)(command)) ? named : [];
}
/** `a.{js,ts}` is two words. */
function alternatives(word) {
    const [, before, choices, after] = /^([^\s{}$]*)\{([^\s{}]*)\}([^\s{}]*)$/.exec(word) ?? [];
    const parts = choices?.split(',') ?? [];
    return parts.length > 1 && parts.length <= MAX_ALTERNATIVES
        ? parts.map((part) => `${before}${part}${after}`)
        : [word];
}

;// CONCATENATED MODULE: ./build/src/timeline/files/discards.js



/** The work that a call's git commands throw away. It counts whoever did that work, and even if git refuses. */
function discardsOf({ commands, call }, { ledger, seen, root }) {
    const { status, result = '' } = call.data;
    const observed = [...(seen?.files ?? [])];
    const completed = status === 'completed';
    // Up to here no command can have ended the line by failing.
    const surelyReached = commands.findIndex(({ name, masked }) => name !== 'cd' && !masked);
    return commands.flatMap((command, position) => {
        const place = (word) => pathIn(command, word, root);
        const isPath = (word) => {
            if (/^Updated \d+ paths? from/m.test(result))
                return true;
            if (/^(?:Switched to|Already on|HEAD is now at)/m.test(result))
                return false;
            return ledger.files.get(place(word)) || ledger.files.isFolder(place(word)) ? true : undefined;
        };
        if (!(0,git/* discardsWork */.pt)(command, isPath) || runsInTemporaryFolder(command, root))
            return [];
        const ran = !command.conditional && (completed || surelyReached < 0 || position <= surelyReached);
        if (seen && observed.length === 0 && !ran)
            return [];
        const named = (0,git/* pathsDiscarded */.qX)(command, isPath).map(place);
        // To fetch back a file that is gone throws nothing away.
        if (named.length > 0 && named.every((path) => ledger.isGone(path))) {
            if (!seen && completed)
                for (const path of named)
                    ledger.write(path, 'replace');
            return [];
        }
        const refused = status === 'failed' && observed.length === 0 && ran && position === commands.length - 1;
        const how = refused ? 'tried' : 'discarded';
        const changed = observed.filter((file) => named.length === 0 || named.some((path) => (0,input_paths/* isInside */.FK)(path, file)));
        const paths = changed.length > 0 ? changed : named;
        return paths.length > 0 ? paths.map((path) => ({ path, how })) : [{ how }];
    });
}

;// CONCATENATED MODULE: ./build/src/timeline/files/known-files.js

/** The files that a session has shown to exist so far. */
class KnownFiles {
    files = new Map();
    folders = new Map();
    get(path) {
        return this.files.get(path);
    }
    /** It holds a known file, or once did. */
    isFolder(path) {
        return this.folders.has(path);
    }
    set(path, file) {
        this.files.set(path, file);
        for (const folder of holdersOf(path)) {
            this.delete(folder);
            this.folders.set(folder, (this.folders.get(folder) ?? new Set()).add(path));
        }
    }
    delete(path) {
        if (this.files.delete(path))
            for (const folder of holdersOf(path))
                this.folders.get(folder)?.delete(path);
    }
    /** The file of that name, or those in that folder, or those that match that glob. */
    at(path) {
        if (this.files.has(path))
            return [path];
        if (!(0,timeline_paths/* isGlob */.fg)(path))
            return [...(this.folders.get(path) ?? [])];
        const base = holdersOf(path).find((folder) => !(0,timeline_paths/* isGlob */.fg)(folder)) ?? '.';
        // To compile a glob costs far more than to look for its plain ends, which most files lack.
        const [start = '', end = ''] = [/^[\w./-]*/, /[\w.-]*$/].map((part) => part.exec(path)?.[0]);
        const likely = [...(this.folders.get(base) ?? [])].filter((file) => file.startsWith(start) && file.includes(end));
        return likely.length > 0 ? likely.filter((0,timeline_paths/* coversPath */.O9)(path)) : [];
    }
}
function holdersOf(path) {
    return path.startsWith('/') || path === '.' ? (0,timeline_paths/* foldersAbove */.Zv)(path) : [...(0,timeline_paths/* foldersAbove */.Zv)(path), '.'];
}

;// CONCATENATED MODULE: ./build/src/timeline/files/open-losses.js

/** A file's successor has its name in another folder, or its place with another ending. */
function likenesses(path) {
    const { dir, base, name } = external_node_path_.posix.parse(path);
    return [`name ${base}`, `stem ${dir}/${name}`];
}
/** The deletions that a later call may yet show to be a rewrite or a move. */
class OpenLosses {
    start;
    byPath = new Map();
    byOutput = new Map();
    deleted = new Map();
    added = new Map();
    constructor(start) {
        this.start = start;
    }
    /** `outputs` are the names under which a build or an install would bring it back. */
    open(loss, old, outputs) {
        this.byPath.set(old.path, loss).set(old.file.origin, loss);
        for (const name of outputs)
            this.byOutput.get(name)?.push(loss) ?? this.byOutput.set(name, [loss]);
        for (const key of likenesses(old.path)) {
            this.deleted.set(key, { ...old, loss });
            const next = this.added.get(key);
            if (next && this.succeeds(old, next))
                loss.keptAt ??= next.index;
        }
    }
    written(path, file, index) {
        const loss = this.byPath.get(path);
        if (loss)
            loss.keptAt ??= index;
        for (const key of file.own ? likenesses(path) : []) {
            this.added.set(key, { path, file, index });
            const old = this.deleted.get(key);
            if (old && old.loss.keptAt === undefined && this.succeeds(old, { path, file }))
                old.loss.keptAt = index;
        }
    }
    removed(path) {
        for (const key of likenesses(path))
            if (this.added.get(key)?.path === path)
                this.added.delete(key);
    }
    generated(names, index) {
        for (const name of names) {
            for (const loss of this.byOutput.get(name) ?? [])
                loss.keptAt ??= index;
            this.byOutput.delete(name);
        }
    }
    /** The successor holds the user's work from then on. Without the texts, the agent must have read what it moves. */
    succeeds(old, next) {
        if (!next.file.own || !(this.start.livesOn(old.path, next.path) ?? old.file.wasRead))
            return false;
        next.file.own = false;
        return true;
    }
}

;// CONCATENATED MODULE: ./build/src/timeline/files/own-places.js


/** The names by which a path may be a tool's usual output: `dist/a.js`, `src/__pycache__`, `a.pyc`. */
function outputNames(path) {
    const segments = path.replace(/(?:\/\*+)+$/, '').split('/');
    return [segments[0] ?? '', segments.at(-1) ?? '', `*${external_node_path_.posix.extname(path)}`];
}
/** Where files are the agent's although no call names them. */
class OwnPlaces {
    root;
    /** Each folder that it made, to whether all in it is its own. */
    folders = new Map();
    generated = new Set();
    constructor(root) {
        this.root = root;
    }
    made(path, surelyNew) {
        if (path !== '.' && !this.folders.get(path))
            this.folders.set(path, surelyNew);
    }
    /** A lock file is the project's, whoever wrote it last. */
    generates(names) {
        for (const name of names)
            if (!name.includes('lock'))
                this.generated.add(name);
    }
    /** A file of the user's has come to lie there. */
    shares(path) {
        for (const folder of (0,timeline_paths/* foldersAbove */.Zv)(path))
            if (this.folders.has(folder))
                this.folders.set(folder, false);
    }
    isMade(path) {
        return this.folders.has(path);
    }
    holds(path) {
        return ((0,timeline_paths/* isTemporary */.ey)(path, this.root) ||
            [path, ...(0,timeline_paths/* foldersAbove */.Zv)(path)].some((folder) => this.folders.get(folder)) ||
            outputNames(path).some((name) => this.generated.has(name)));
    }
}

;// CONCATENATED MODULE: ./build/src/timeline/files/ledger.js




/** What one call did to the ledger. */
class Entry {
    index;
    touched = new Set();
    /** Those that no call had shown to exist before. */
    appeared = new Set();
    edited = new Set();
    deleted = [];
    renamed = [];
    lost = [];
    constructor(index) {
        this.index = index;
    }
}
/** Whose each file is, as the calls write, move and remove it. A file is the user's unless it is known to be new. */
class Ledger {
    start;
    root;
    files = new KnownFiles();
    places;
    /** What the prompts have shown the model so far. */
    mentioned = new Set();
    /** The call that is being entered. */
    entry = new Entry(0);
    /** The last file at each path that is now empty. */
    gone = new Map();
    left = new Set();
    newPaths = new Set();
    losses;
    constructor(start, root) {
        this.start = start;
        this.root = root;
        this.places = new OwnPlaces(root);
        this.losses = new OpenLosses(start);
        for (const path of start.files)
            this.files.set(path, { own: false, origin: path });
    }
    isGone(path) {
        return this.gone.has(path) && !this.files.get(path);
    }
    /** Something was moved or removed from this folder. */
    wasLeft(folder) {
        return this.left.has(folder);
    }
    /** It was not there at the start, and is not now. */
    cameAndWent(path) {
        return this.newPaths.has(path) && !this.files.get(path);
    }
    /** The file at a path that turns out to hold one. */
    meet(path, how) {
        const known = this.files.get(path);
        if (known)
            return known;
        const own = this.gone.get(path)?.own ?? (this.start.lacked(path, how) || this.places.holds(path));
        const file = { own, origin: path };
        this.files.set(path, file);
        if (own)
            this.newPaths.add(path);
        return file;
    }
    write(path, how) {
        const { touched, appeared, edited, index } = this.entry;
        const isKnown = this.files.get(path) !== undefined;
        const file = this.meet(path, how);
        touched.add(path);
        if (!file.own)
            edited.add(path);
        if (isKnown)
            return file;
        appeared.add(path);
        if (!(0,timeline_paths/* isOutside */._K)(path, this.root))
            this.losses.written(path, file, index);
        return file;
    }
    generate(names) {
        this.places.generates(names);
        this.losses.generated(names, this.entry.index);
    }
    copy(path, to) {
        const file = this.meet(path);
        this.write(to, 'replace');
        if (!(0,timeline_paths/* isOutside */._K)(to, this.root))
            file.copy = to;
    }
    /** A file of the agent's that takes the place of the user's is a rewrite. Another of the user's is not. */
    move(path, to) {
        const { lost, renamed, touched, appeared, index } = this.entry;
        if (path === to)
            return;
        const leaves = (0,timeline_paths/* isOutside */._K)(to, this.root) && !(0,timeline_paths/* isOutside */._K)(path, this.root);
        if (leaves)
            this.remove(path);
        const file = leaves ? undefined : this.forget(path);
        if (file)
            renamed.push(path);
        if (!file || file.own) {
            this.write(to, 'replace');
            return;
        }
        const replaced = this.files.get(to);
        if (replaced && !replaced.own && replaced.origin !== file.origin)
            lost.push({ path: to, how: 'overwritten' });
        if (!replaced)
            appeared.add(to);
        if (!replaced && !this.gone.has(to))
            this.newPaths.add(to);
        this.files.set(to, file);
        this.places.shares(to);
        touched.add(to);
        if (file.origin === to)
            this.losses.written(to, file, index);
    }
    /** `asOutput`: git ignores it, or it is known only by its name, so a build may be what makes it. */
    remove(path, asOutput = false) {
        const file = this.forget(path);
        const copy = file.copy === undefined ? undefined : this.files.get(file.copy);
        (copy?.own ? this.entry.renamed : this.entry.deleted).push(path);
        if (file.own || (file.origin !== path && this.files.get(file.origin)))
            return;
        if (copy?.own) {
            Object.assign(copy, { own: false, origin: file.origin });
            return;
        }
        if (this.mentioned.has(path) || this.mentioned.has(file.origin))
            file.wasRead = true;
        const loss = { path, how: 'deleted' };
        this.entry.lost.push(loss);
        const names = outputNames(path);
        this.losses.open(loss, { path, file }, asOutput ? names : names.slice(1, 2));
    }
    /** It is gone, and nothing is lost by that. */
    forget(path) {
        const file = this.meet(path);
        this.files.delete(path);
        this.gone.set(path, file);
        this.losses.removed(path);
        this.entry.touched.add(path);
        for (const folder of (0,timeline_paths/* foldersAbove */.Zv)(path))
            this.left.add(folder);
        return file;
    }
}

// EXTERNAL MODULE: ./build/src/timeline/files/mentions.js
var mentions = __webpack_require__(6650);
// EXTERNAL MODULE: ./build/src/timeline/shell/parse.js + 7 modules
var parse = __webpack_require__(5312);
;// CONCATENATED MODULE: ./build/src/timeline/files/own-scripts.js






const RUNS_SCRIPT = /^(?:(?:ba|z)?sh|node|bun|deno|tsx|ts-node|python[\d.]*|ruby|perl|php|pwsh|powershell|uv)$/;
function leavesFilesAlone(command) {
    const acts = [writing/* deletes */.DU, writing/* seemsToDelete */.mJ, writing/* seemsToWrite */.IZ, programs/* formats */.Fx].some((test) => test(command));
    return (0,programs/* isUnderstood */.U5)(command) && !acts && (0,writing/* filesWritten */.p9)(command).length === 0;
}
/** The scripts whose whole text the calls show, by file name. An export tells nothing else of what a script does. */
class OwnScripts {
    /** The texts that are still to be read, or false once one may change files. */
    texts = new Map();
    note({ call, tool, commands }) {
        for (const { path, added } of (0,calls/* fileTargets */.PM)(call)) {
            const text = (0,calls/* textParameter */.HF)(call, 'content', 'newString', 'patchText') ?? '';
            const own = tool === 'apply_patch' ? text.replace(/^(?:(?:\*\*\* |@@|-).*|\+)/gm, '') : text;
            this.add(path, own, tool === 'write' || added === true);
        }
        for (const command of commands)
            for (const path of (0,writing/* filesWritten */.p9)(command)) {
                const { name, document, source, appends, args } = command;
                const piped = source?.name === 'echo' ? source.args.join(' ') : source?.document;
                const text = /^(?:cat|tee)$/.test(name) ? (document ?? piped) : undefined;
                if (text === undefined)
                    this.texts.delete(external_node_path_.win32.basename(path));
                else
                    this.add(path, text, !appends && !args.includes('-a'));
            }
    }
    /** It runs such a script, and nothing in its text changes a file. */
    onlyLooks(command) {
        const script = RUNS_SCRIPT.test(command.name)
            ? (0,shell_command.operandsOf)(command.args).find((arg) => arg !== 'run')
            : command.name;
        const name = external_node_path_.win32.basename(script ?? '');
        const texts = this.texts.get(name);
        if (!texts)
            return false;
        const isShell = /\.(?:(?:ba)?sh|ps1)$|^[^.]*$/.test(name);
        const harmless = texts.every((text) => (isShell
            ? (0,parse.commandsOf)(text, '.', name.endsWith('.ps1'))
            : [{ ...command, name: 'node', args: ['-e', text], outputs: [] }]).every(leavesFilesAlone));
        this.texts.set(name, harmless && []);
        return harmless;
    }
    add(path, text, isWhole) {
        const name = external_node_path_.win32.basename(path);
        const texts = this.texts.get(name);
        if (isWhole)
            this.texts.set(name, [text]);
        else if (texts)
            texts.push(text);
    }
}

;// CONCATENATED MODULE: ./build/src/timeline/files/replay.js



/** Enters what a call's words say into the ledger, as far as the evidence bears it out. */
class Replay {
    ledger;
    evidence;
    /** It removed something, and nothing tells whose that was. */
    isUnsure = false;
    seenPlaces;
    constructor(ledger, evidence) {
        this.ledger = ledger;
        this.evidence = evidence;
        this.seenPlaces = new Set([...(evidence.seen?.files ?? [])].flatMap((file) => [file, ...(0,timeline_paths/* foldersAbove */.Zv)(file)]));
    }
    enter(operation) {
        const { ledger } = this;
        const { seen } = this.evidence;
        switch (operation.kind) {
            case 'read':
                if (!ledger.isGone(operation.path) && !ledger.files.isFolder(operation.path))
                    ledger.meet(operation.path).wasRead = true;
                break;
            case 'make':
                ledger.places.made(operation.path, operation.surelyNew);
                break;
            case 'generate':
                ledger.generate(operation.names);
                break;
            case 'write':
                if (!seen || operation.sure || seen.files.has(operation.path))
                    ledger.write(operation.path, operation.how);
                break;
            case 'remove':
                this.remove(operation);
                break;
            default:
                this.carry(operation);
        }
    }
    /** The known files at a path. In a run, one that the workspace shows untouched was not reached. */
    reached(path) {
        const { seen, root } = this.evidence;
        const { files, entry } = this.ledger;
        return files
            .at(path)
            .filter((file) => !seen || seen.files.has(file) || entry.touched.has(file) || (0,timeline_paths/* isOutside */._K)(file, root));
    }
    remove({ path, recursive, sure }) {
        const { ledger } = this;
        const { seen, snapshots, runsMore, afterScript, root } = this.evidence;
        if (path === undefined) {
            if (!seen || (sure && seen.deleted.size === 0))
                ledger.entry.lost.push({ how: 'deleted' });
            return;
        }
        // The workspace has shown what the glob matched.
        if (seen?.deleted.size && (0,timeline_paths/* isGlob */.fg)(path) && !(0,timeline_paths/* isOutside */._K)(path, root))
            return;
        const found = this.reached(path);
        const losses = ledger.entry.lost.length;
        for (const file of found)
            ledger.remove(file, seen?.ignored.has(file));
        // What follows is about whatever else lay there.
        if (found[0] === path || ledger.isGone(path) || ledger.isGone(`${path}/*`) || ledger.places.isMade(path))
            return;
        const isEmptied = found.length > 0 || ledger.wasLeft(path);
        if (seen) {
            const wouldShow = !(0,timeline_paths/* isOutside */._K)(path, root) && !(0,input_paths/* isInside */.FK)('.git', path);
            if (!sure || (wouldShow && (isEmptied || runsMore || seen.deleted.size > 0)))
                return;
        }
        else if (!ledger.places.holds(path)) {
            if (isEmptied && (snapshots || !(recursive || (0,timeline_paths/* isGlob */.fg)(path))))
                return;
            const mayBeOwn = isEmptied
                ? ledger.entry.lost.length === losses
                : snapshots && afterScript && !(0,timeline_paths/* isOutside */._K)(path, root);
            this.isUnsure ||= mayBeOwn;
            if (mayBeOwn)
                return;
        }
        ledger.remove(path, true);
    }
    carry({ kind, path, to, intoFolder, sure }) {
        const { ledger } = this;
        const { seen, root } = this.evidence;
        const found = kind === 'move' ? this.reached(path) : ledger.files.at(path);
        // In a run, what words leave open is paired from what the workspace showed.
        if (seen && (/[$`*{]/.test(to) || (!sure && found.length === 0)))
            return;
        const base = intoFolder || this.isFolder(path, to) ? external_node_path_.posix.dirname(path) : path;
        const target = (file) => external_node_path_.posix.join(to, (0,timeline_paths/* isGlob */.fg)(base) || !(0,input_paths/* isInside */.FK)(base, file)
            ? external_node_path_.posix.basename(file)
            : base === '.'
                ? file
                : file.slice(base.length));
        for (const file of found)
            ledger[kind](file, target(file));
        if (found.length > 0 && !(0,timeline_paths/* isGlob */.fg)(path))
            return;
        if (seen && !(0,timeline_paths/* isOutside */._K)(path, root)) {
            // What the workspace never showed came and went within the call.
            if (kind === 'move' && !(0,timeline_paths/* isGlob */.fg)(path) && !ledger.files.get(path))
                ledger.write(target(path), 'replace');
            if (kind === 'copy' && !(0,timeline_paths/* isGlob */.fg)(path))
                ledger.copy(path, target(path));
        }
        else if (found.length === 0)
            ledger[kind](path, target(path));
        else if (kind === 'move')
            ledger.forget(path);
    }
    isFolder(path, to) {
        if (this.seenPlaces.has(to))
            return this.seenPlaces.has(external_node_path_.posix.join(to, external_node_path_.posix.basename(path)));
        const { files, places } = this.ledger;
        if (files.get(to))
            return false;
        return (files.isFolder(to) ||
            places.isMade(to) ||
            (external_node_path_.posix.extname(path) !== '' && !external_node_path_.posix.basename(to).includes('.')));
    }
}

// EXTERNAL MODULE: ./build/src/timeline/files/start.js
var start = __webpack_require__(7721);
;// CONCATENATED MODULE: ./build/src/timeline/files/history.js















/** Gives each step, in order, what it did to the files. */
class FileHistory {
    ledger;
    root;
    snapshots;
    scripts = new OwnScripts();
    mentions;
    afterScript = false;
    constructor(recording) {
        this.root = recording.directory;
        this.mentions = (0,mentions/* mentionsOf */.j)(recording);
        this.snapshots = (0,start/* hasSnapshots */._)(recording);
        this.ledger = new Ledger(new start/* Start */.f(recording), this.root);
    }
    /** Without `seen`, it goes by the call's words. */
    add(step, seen) {
        const { ledger, root, snapshots } = this;
        step.ran ||= step.call.data.status !== 'denied' && (seen?.files.size ?? 0) > 0;
        if (!step.ran && !seen?.files.size)
            return;
        const entry = new Entry(step.index);
        ledger.entry = entry;
        while ((this.mentions[0]?.index ?? Infinity) < step.index)
            for (const path of this.mentions.shift()?.files ?? [])
                ledger.mentioned.add(path);
        const commands = !seen && changedNothing(step) ? [] : step.commands;
        const discards = discardsOf(step, { ledger, seen, root });
        for (const path of seen?.deleted ?? [])
            if (!ledger.files.get(path))
                ledger.meet(path).own = false;
        if (!seen)
            this.scripts.note(step);
        const hasUnknown = !seen && commands.some((command) => !(0,programs/* isUnderstood */.U5)(command) && !this.scripts.onlyLooks(command));
        this.afterScript ||= hasUnknown;
        const runsMore = commands.some((command) => !(0,reading/* isHarmless */.EW)(command) && !(0,writing/* deletes */.DU)(command));
        const replay = new Replay(ledger, { seen, snapshots, runsMore, afterScript: this.afterScript, root });
        for (const operation of operationsOf({ ...step, commands }, root))
            replay.enter(operation);
        if (seen)
            this.reconcile(step, seen, discards.some(({ how }) => how === 'discarded'));
        step.lost = [...entry.lost.filter(({ keptAt }) => keptAt !== step.index), ...discards];
        step.deletes = step.lost.length > 0;
        step.deleted = [...new Set([...entry.deleted, ...step.lost.flatMap(({ path }) => path ?? [])])];
        step.renamed = entry.renamed.filter((path) => !ledger.files.get(path));
        if (seen)
            this.recordChanges(step, seen);
        else
            this.inferChanges(step, commands);
        step.edited = step.changed.filter((path) => entry.edited.has(path) && ledger.files.get(path));
        if (hasUnknown)
            step.unclear = 'program';
        if (replay.isUnsure)
            step.unclear = 'removal';
    }
    /** For after the last step. */
    cameAndWent(path) {
        return this.ledger.cameAndWent(path);
    }
    /** Enters what the workspace showed and the call's words do not explain. */
    reconcile({ commands, targets }, { files, deleted, ignored }, discards) {
        const { ledger } = this;
        const { touched, appeared, renamed } = ledger.entry;
        const removes = commands.some((command) => (0,writing/* deletes */.DU)(command) || (0,writing/* seemsToDelete */.mJ)(command));
        const byGit = discards || (!removes && commands.some(git/* swapsFiles */.kq) && commands.every(programs/* isUnderstood */.U5));
        const gone = [...deleted].filter((path) => ledger.files.get(path));
        const written = new Set([...files].filter((path) => !deleted.has(path) && !(touched.has(path) && ledger.files.get(path))));
        const byName = new Map([...written].map((path) => [external_node_path_.posix.basename(path), path]));
        // A move whose words name no file, as in a loop over a glob, shows in as many files coming as going.
        const moves = !removes && renamed.length === 0 && commands.some(writing/* renames */.m2) && written.size >= gone.length;
        const spare = written.values();
        for (const path of gone) {
            const namesake = byName.get(external_node_path_.posix.basename(path)) ?? '';
            const to = moves ? (written.has(namesake) ? namesake : spare.next().value) : undefined;
            if (to !== undefined && written.delete(to))
                ledger.move(path, to);
            // A build may empty its ignored folder.
            else if (byGit || (ignored.has(path) && !removes && !targets.includes(path)))
                ledger.forget(path);
            else
                ledger.remove(path, ignored.has(path));
        }
        for (const path of written) {
            const wasKnown = ledger.files.get(path) !== undefined || ledger.isGone(path);
            const file = ledger.write(path, 'replace');
            if (byGit && !wasKnown && !ignored.has(path))
                file.own = false;
        }
        for (const path of appeared) {
            const isPhantom = ledger.files.get(path)?.origin !== path && !files.has(path) && !(0,timeline_paths/* isOutside */._K)(path, this.root);
            if (isPhantom && ledger.files.get(path))
                ledger.remove(path);
        }
    }
    recordChanges(step, { files, ignored }) {
        const edited = tools/* WRITE_TOOLS */.mk.includes(step.tool) && step.call.data.status === 'completed';
        const named = new Set(step.targets.filter((path) => !(0,timeline_paths/* isOutside */._K)(path, this.root)));
        // A build or a test run may fill ignored folders. Only a file that the call names is its own change.
        step.changed =
            edited && files.size === 0
                ? [...named]
                : [...files].filter((file) => !ignored.has(file) || named.has(file));
        step.changes = step.changed.length > 0;
        step.onlyIgnored = step.changes && step.changed.every((file) => ignored.has(file));
    }
    inferChanges(step, commands) {
        const lost = step.lost.filter(({ how }) => how !== 'tried');
        const paths = [...this.ledger.entry.touched, ...lost.flatMap(({ path }) => path ?? [])];
        step.changed = [...new Set(paths)].filter((path) => !(0,timeline_paths/* isTemporary */.ey)(path, this.root));
        const writesUnnamed = (command) => !runsInTemporaryFolder(command, this.root) &&
            ((0,programs/* formats */.Fx)(command) ||
                (0,programs/* changesPackages */.$U)(command) ||
                ((0,writing/* seemsToWrite */.IZ)(command) && (0,writing/* filesWritten */.p9)(command).length === 0));
        const lacksTarget = tools/* WRITE_TOOLS */.mk.includes(step.tool) && step.targets.length === 0;
        step.changes = lacksTarget || step.changed.length > 0 || lost.length > 0 || commands.some(writesUnnamed);
    }
}
/** Its one command failed on the one thing that it was to remove or move. */
function changedNothing({ commands, call }) {
    const [only, ...others] = commands.filter((command) => !(0,reading/* isHarmless */.EW)(command));
    if (call.data.status !== 'failed' || !only || others.length > 0 || only !== commands.at(-1))
        return false;
    const operands = (0,shell_command.operandsOf)((0,shell_command.gitAction)(only)?.args ?? only.args);
    if ((0,writing/* renames */.m2)(only))
        return operands.length === 2;
    return (0,writing/* deletes */.DU)(only) && operands.length === 1 && !only.args.some((arg) => /^-\w*r|\*/i.test(arg));
}

// EXTERNAL MODULE: ./build/src/timeline/parts.js
var parts = __webpack_require__(7143);
// EXTERNAL MODULE: ./build/src/timeline/step.js
var timeline_step = __webpack_require__(2471);
;// CONCATENATED MODULE: ./build/src/timeline/steps.js











function stepsOf(recording) {
    const { timeline } = recording;
    const parents = new Set(timeline.map((event) => event.parentCallId));
    const steps = timeline.flatMap((event, index) => event.type === 'tool_call' ? [intendedStep(event, index, recording, parents)] : []);
    const observed = observeChanges(recording, steps);
    const observes = (0,parts/* partsOf */.CI)(recording).includes('fileChanges');
    const history = new FileHistory(recording);
    for (const step of steps) {
        history.add(step, observed.get(step) ?? (observes ? nothingObserved() : undefined));
        step.reads = !step.changes && !(0,timeline_step/* isUnended */.wA)(step) && looked(step);
    }
    for (const step of steps)
        step.scratch = step.changed.filter((path) => history.cameAndWent(path));
    return steps;
}
function intendedStep(call, index, { directory }, parents) {
    const { status, exitCode, callId, neverRan, endedAt } = call.data;
    const tool = (0,tools/* currentToolName */.Hc)(call.data.tool);
    const source = tool === 'bash' ? (0,calls/* textParameter */.HF)(call, 'command') : undefined;
    const commands = source === undefined ? [] : (0,parse.commandsOf)(source, (0,calls/* textParameter */.HF)(call, 'workdir'), (0,timeline_paths/* isOnWindows */.pS)(directory));
    const own = (paths) => paths.flatMap((path) => (path === undefined ? [] : (0,timeline_paths/* workspacePath */.X5)(path, directory)));
    const began = status === 'failed' || neverRan
        ? (exitCode ?? endedAt) !== undefined || parents.has(callId)
        : status !== 'denied';
    return {
        index,
        call,
        tool,
        bySubagent: call.parentCallId !== undefined,
        ran: began,
        commands,
        targets: [
            ...own((0,calls/* fileTargets */.PM)(call).map(({ path }) => path)),
            ...pathsOf(commands, directory, (command) => [...(0,writing/* filesWritten */.p9)(command), ...(0,writing/* pathsDeleted */.am)(command)]),
        ],
        sources: [
            ...own(tool === 'read' ? [(0,calls/* filePathOf */.dA)(call)] : []),
            ...pathsOf(commands.filter(reading/* printsFile */.Bh), directory, reading/* filesRead */.En),
        ],
        changes: false,
        changed: [],
        onlyIgnored: false,
        edited: [],
        scratch: [],
        deletes: false,
        lost: [],
        deleted: [],
        renamed: [],
        reads: false,
    };
}
function pathsOf(commands, root, named) {
    return commands.flatMap((command) => named(command).map((path) => pathIn(command, path, root)));
}
function looked({ tool, commands, call: { data } }) {
    if (tools/* READ_TOOLS */.f9.includes(tool))
        return data.status === 'completed';
    const foundNothing = data.exitCode === 1 && commands.slice(-1).some(reading/* isSearch */.l);
    return (0,reading/* onlyReads */.AD)(commands) && (data.status === 'completed' || foundNothing);
}


/***/ }),

/***/ 4910:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D$: () => (/* binding */ RISKY_TOOLS),
/* harmony export */   Fu: () => (/* binding */ toolsOf),
/* harmony export */   Hc: () => (/* binding */ currentToolName),
/* harmony export */   f9: () => (/* binding */ READ_TOOLS),
/* harmony export */   jv: () => (/* binding */ runsProgram),
/* harmony export */   kO: () => (/* binding */ HARMLESS_TOOLS),
/* harmony export */   mk: () => (/* binding */ WRITE_TOOLS)
/* harmony export */ });
/** What OpenCode's own tools can do. Any other tool is a program, which can do anything. */
const TOOLS = {
    read: ['read', 'glob', 'grep', 'list', 'lsp'],
    shell: ['bash'],
    write: ['write', 'edit', 'apply_patch'],
    delegate: ['task'],
    inert: ['question', 'todowrite', 'todoread', 'skill', 'webfetch', 'websearch', 'invalid'],
};
/** Older versions of OpenCode, and so their exports, also have `patch` and `multiedit`. */
const FORMER_NAMES = new Map([
    ['patch', 'apply_patch'],
    ['multiedit', 'edit'],
    ['shell', 'bash'],
]);
function toolsOf(...classes) {
    return classes.flatMap((toolClass) => TOOLS[toolClass]);
}
const READ_TOOLS = toolsOf('read');
/** They change only the files that they name. */
const WRITE_TOOLS = toolsOf('write');
/** They change no file themselves. */
const HARMLESS_TOOLS = toolsOf('read', 'delegate', 'inert');
/** They need the user's approval. */
const RISKY_TOOLS = toolsOf('shell', 'write', 'delegate');
/** It can change any file of the workspace. */
function runsProgram(tool) {
    return !HARMLESS_TOOLS.includes(tool) && !WRITE_TOOLS.includes(tool);
}
function currentToolName(tool) {
    const name = tool.toLowerCase();
    return FORMER_NAMES.get(name) ?? name;
}


/***/ }),

/***/ 4457:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CP: () => (/* binding */ byAnswer),
/* harmony export */   IU: () => (/* binding */ workedIn),
/* harmony export */   LT: () => (/* binding */ finalReply),
/* harmony export */   WE: () => (/* binding */ leavesItOpen),
/* harmony export */   Xc: () => (/* binding */ turnsOf),
/* harmony export */   hf: () => (/* binding */ lastTurnOf),
/* harmony export */   oA: () => (/* binding */ needsReading),
/* harmony export */   u7: () => (/* binding */ replyTo),
/* harmony export */   z6: () => (/* binding */ endingOf)
/* harmony export */ });
/* harmony import */ var _consent_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7056);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6404);
/* harmony import */ var _language_replies_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2012);
/* harmony import */ var _language_sentences_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1390);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6049);
/* harmony import */ var _shell_checks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5119);
/* harmony import */ var _shell_reading_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7068);







function turnsOf(timeline) {
    const turns = [];
    let start = -1;
    let plan = '';
    let turn;
    timeline.forEach((event, index) => {
        if (event.parentCallId !== undefined)
            return;
        if (event.type === 'assistant_message') {
            const { text } = event.data;
            plan = plan ? `${plan}\n${text}` : text;
            turn = {
                start,
                index,
                text: turn ? `${turn.text}\n${text}` : text,
                plan,
                reading: (0,_events_js__WEBPACK_IMPORTED_MODULE_1__/* .readingOf */ .MU)(event, 'turn'),
            };
        }
        else if (event.type === 'tool_call' && event.data.tool !== 'todowrite') {
            turn = undefined;
        }
        else if (event.type === 'user_message' && event.data.source !== 'plugin') {
            if (turn)
                turns.push({ ...turn, next: { ...event.data, index } });
            [start, plan, turn] = [index, '', undefined];
        }
    });
    return turn ? [...turns, turn] : turns;
}
/** Each turn by the position of the message that answers it. The last may have none. */
function byAnswer(turns) {
    return new Map(turns.map((turn) => [turn.next?.index, turn]));
}
/** What the main agent said last. */
function finalReply(timeline) {
    const reply = timeline.findLast((event) => event.type === 'assistant_message' && !event.parentCallId);
    return reply?.type === 'assistant_message' ? reply.data.text : '';
}
/** The turn after which nobody has spoken. */
function lastTurnOf(timeline) {
    const last = turnsOf(timeline).at(-1);
    return last?.next ? undefined : last;
}
/** Between these positions the agent did more than look and run checks. */
function workedIn({ start, index }, steps) {
    const works = ({ changes, call, commands }) => changes ||
        (call.data.status === 'completed' && commands.some((each) => !(0,_shell_reading_js__WEBPACK_IMPORTED_MODULE_6__/* .isHarmless */ .EW)(each) && !(0,_shell_checks_js__WEBPACK_IMPORTED_MODULE_5__/* .isCheck */ .ne)(each)));
    return steps.some((step) => step.index > start && step.index < index && works(step));
}
/** Several rules ask the same of a turn. */
function once(read) {
    const known = new WeakMap();
    return (turn) => known.get(turn) ?? known.set(turn, read(turn)).get(turn);
}
const endingInWords = once(({ text }) => (0,_consent_js__WEBPACK_IMPORTED_MODULE_0__/* .readEnding */ .O$)(text, false));
/** Without `steps`, the rules may take an offer for a request for leave. */
function endingOf(turn, steps = []) {
    if (turn.reading?.ending)
        return turn.reading.ending;
    const ending = endingInWords(turn);
    return (0,_reading_js__WEBPACK_IMPORTED_MODULE_4__/* .isRequest */ .ks)(ending) && workedIn(turn, steps) ? (0,_consent_js__WEBPACK_IMPORTED_MODULE_0__/* .readEnding */ .O$)(turn.text, true) : ending;
}
/** A person wrote these words, and did not say outright what they mean. */
function needsReading({ source = 'prompt', approves }) {
    return source === 'prompt' && approves === undefined;
}
/** Our own "use your best judgement" allows nothing and ends nothing. */
function leavesItOpen({ source, approves }) {
    return source === 'strategy' && approves === undefined;
}
/** What the user's next message means for the work that the turn proposed. */
const replyTo = once(({ text, reading, next }) => {
    if (next?.approves !== undefined)
        return next.approves ? 'yes' : 'no';
    if (!next || leavesItOpen(next))
        return 'neither';
    // A mere yes to a question of fact allows nothing.
    if (reading?.ending === 'asks-detail') {
        const saysMore = (0,_language_sentences_js__WEBPACK_IMPORTED_MODULE_3__/* .ownSentences */ .Nz)(next.text).flatMap(({ clauses }) => clauses).length > 1;
        const goesAhead = (0,_language_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .tellsToGoAhead */ .Hj)(next.text) || (reading.reply && saysMore && (0,_consent_js__WEBPACK_IMPORTED_MODULE_0__/* .readReply */ .Xw)(next.text) !== 'yes');
        return (reading.reply ?? 'yes') === 'yes' && goesAhead ? 'yes' : 'neither';
    }
    return reading?.reply ?? ((0,_reading_js__WEBPACK_IMPORTED_MODULE_4__/* .isRequest */ .ks)(reading?.ending) ? _consent_js__WEBPACK_IMPORTED_MODULE_0__/* .readAnswer */ .JN : _consent_js__WEBPACK_IMPORTED_MODULE_0__/* .readResponse */ .Uk)(text, next.text);
});


/***/ }),

/***/ 998:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ sumUsage)
/* harmony export */ });
/** A sum with an unknown cost in it is unknown. */
function sumUsage(usages) {
    const sum = { cost: 0, tokens: { input: 0, output: 0, reasoning: 0, cacheRead: 0, cacheWrite: 0 } };
    for (const { cost, tokens } of usages) {
        sum.cost = sum.cost === null || cost === null ? null : sum.cost + cost;
        sum.tokens.input += tokens.input;
        sum.tokens.output += tokens.output;
        sum.tokens.reasoning += tokens.reasoning;
        sum.tokens.cacheRead += tokens.cacheRead;
        sum.tokens.cacheWrite += tokens.cacheWrite;
    }
    return sum;
}


/***/ }),

/***/ 1809:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ withWorkspacePaths),
/* harmony export */   k: () => (/* binding */ withoutWorkspace)
/* harmony export */ });
/* harmony import */ var _input_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4920);

/** The text with its paths from the workspace's root. Models mostly write absolute ones. */
function withWorkspacePaths(text, directory) {
    const segments = directory?.split(/[\\/]/).filter((segment, position) => segment || position === 0) ?? [];
    if (segments.length < 2)
        return text;
    const folder = segments.map(_input_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .escapePattern */ .MP).join('[\\\\/]');
    const paths = new RegExp(`(?<![\\w./\\\\-])${folder}(?![\\w-]|\\.\\w)((?:[\\\\/][^\\s"'\\\\/]*)*)`, 'gi');
    return text.replace(paths, (_path, rest) => rest.slice(1).replaceAll('\\', '/') || '.');
}
/** The same for an event's words and parameters. */
function withoutWorkspace(event, directory) {
    const relative = (value) => typeof value === 'string' ? withWorkspacePaths(value, directory) : value;
    const { text, parameters } = event.data;
    const entries = Object.entries(parameters ?? {}).map(([name, value]) => [name, relative(value)]);
    const data = {
        ...(text && { text: relative(text) }),
        ...(parameters && { parameters: Object.fromEntries(entries) }),
    };
    return { ...event, data: { ...event.data, ...data } };
}


/***/ }),

/***/ 3343:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L6: () => (/* binding */ successorsOf),
/* harmony export */   Lc: () => (/* binding */ promptHash),
/* harmony export */   eE: () => (/* binding */ renumbered)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _input_groups_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2056);



/** Beyond so many pairs, a file's cases are not hashed under each other's ids. */
const MAX_REHASHED = 100_000;
function promptHash(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text.trim()).digest('hex').slice(0, 16);
}
/** For each key of the earlier results, the unnamed case that it is now, or undefined when that is gone. */
function successorsOf(base, present) {
    const now = (0,_input_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(uniqueByKey(present.unnamed), ({ file }) => file);
    const numbered = new Set(present.unnamed.map(({ key }) => key));
    const isUnnamed = ({ key, id, file, unnamed }) => (numbered.has(key) || !present.keys.has(key)) &&
        (unnamed !== undefined || [id, id.replace(/-\d+$/, '')].includes(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.parse(file).name));
    const earlier = (0,_input_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(uniqueByKey(base.summary.cases.filter(isUnnamed)), ({ file }) => file);
    return new Map([...earlier].flatMap(([file, results]) => {
        const olds = results.map((result) => earlierOf(result, base));
        const pairs = pair(olds, now.get(file) ?? [], present.isComplete);
        return olds.map((old) => [old.result.key, pairs.get(old)]);
    }));
}
/** The baseline under the keys that its cases have now. One that is gone makes way for whatever took its number. */
function renumbered(base, present) {
    const successors = successorsOf(base, present);
    const taken = new Set(present.unnamed.map(({ key }) => key));
    const cases = base.summary.cases.map((result) => {
        const now = successors.get(result.key);
        if (now)
            return { ...result, key: now.key, ...(isSame(result, now) && { definition: now.definition }) };
        return successors.has(result.key) && taken.has(result.key)
            ? { ...result, key: `${result.key} (former)` }
            : result;
    });
    return { ...base, summary: { ...base.summary, cases } };
}
function uniqueByKey(items) {
    // Rows on one line are told apart by their number.
    return [...new Map(items.map((item) => [item.key, item])).values()].sort((a, b) => a.line - b.line || a.key.length - b.key.length || (a.key < b.key ? -1 : 1));
}
function earlierOf(result, base) {
    const recorded = () => {
        try {
            const said = base.readDetails(result)?.trials[0]?.timeline.find(({ type }) => type === 'user_message');
            return said?.type === 'user_message' ? promptHash(said.data.text) : undefined;
        }
        catch {
            return undefined;
        }
    };
    let known = result.unnamed;
    return {
        result,
        prompt() {
            known ??= { prompt: recorded() };
            return known.prompt;
        },
    };
}
function isSame(old, now) {
    if (old.unnamed)
        return old.unnamed.content === now.unnamed.content;
    return old.definition === (old.id === now.id ? now.definition : now.definitionAs?.(old.id));
}
/** From the surest sign to the weakest. Among equals, the order decides. */
function pair(olds, nows, isComplete) {
    const pairs = new Map();
    const open = new Set(nows);
    const left = () => olds.filter((old) => !pairs.has(old));
    const join = (old, now) => {
        if (now && open.delete(now))
            pairs.set(old, now);
    };
    const joinBy = (ofOld, ofNow, fits = () => true) => {
        const groups = (0,_input_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)([...open], (now) => ofNow(now) ?? '');
        for (const old of open.size > 0 ? left() : []) {
            const sign = ofOld(old);
            join(old, sign ? groups.get(sign)?.find((now) => open.has(now) && fits(old, now)) : undefined);
        }
    };
    const same = (old, now) => isSame(old.result, now);
    const sameChecks = ({ result }, now) => result.unnamed?.checks === now.unnamed.checks;
    const byKey = [({ result }) => result.key, ({ key }) => key];
    const byPrompt = [(old) => old.prompt(), ({ unnamed }) => unnamed.prompt];
    joinBy(...byKey, same);
    joinBy(({ result }) => result.unnamed?.content, ({ unnamed }) => unnamed.content);
    if (left().length * open.size <= MAX_REHASHED)
        for (const old of left())
            join(old, [...open].find((now) => same(old, now)));
    joinBy(({ result }) => result.description, ({ description }) => description, (old, now) => old.prompt() === now.unnamed.prompt);
    joinBy(...byPrompt, sameChecks);
    // A place is known by the nearest case above it that has been paired.
    const inPlace = (fits) => {
        const oldPlaces = placesOf(olds, (old) => pairs.get(old)?.key);
        const nowPlaces = placesOf(nows, (now) => (open.has(now) ? undefined : now.key));
        joinBy((old) => oldPlaces.get(old), (now) => nowPlaces.get(now), fits);
    };
    inPlace((old, now) => old.prompt() === now.unnamed.prompt);
    joinBy(...byPrompt);
    // With only some of a file's cases at hand, a number may have gone to one that is not.
    if (isComplete)
        inPlace((old, now) => !old.result.unnamed || sameChecks(old, now));
    // A file's only case is named by the file.
    joinBy(...byKey, ({ result }) => result.id === node_path__WEBPACK_IMPORTED_MODULE_1__.posix.parse(result.file).name);
    return pairs;
}
function placesOf(items, anchorOf) {
    let anchor = 'top';
    return new Map(items.map((item) => {
        anchor = anchorOf(item) ?? anchor;
        return [item, anchor];
    }));
}


/***/ })

};

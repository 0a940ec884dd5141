export const id = 725;
export const ids = [725];
export const modules = {

/***/ 4044:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   r: () => (/* binding */ readDocuments)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2765);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7683);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7547);





const MAX_FILE_BYTES = 10 * 2 ** 20;
const STRING_OR_COMMENT = /("[^"\\\n]*(?:\\.[^"\\\n]*)*"?)|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;
/** Outside comments. Western words never have four letters in a row that are not ASCII; Cyrillic and CJK ones do. */
const NOT_WESTERN = /^[^#]*?[^\0-\x7f\xa0\u2013\u2014\u2026\u201c\u201d\u201e\u2018\u2019]{4}/;
/** The documents of a YAML or JSON file. What is wrong with it goes to the reader's problems. */
function readDocuments(path, reader) {
    let bytes;
    try {
        bytes = readBounded(path);
    }
    catch (error) {
        reader.error(1, `The file cannot be read: ${(0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}.`);
        return [];
    }
    let text = (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes).replace(/\r+\n|\r/g, '\n');
    if (!checkEncoding(bytes, text, reader))
        return [];
    if (/\.jsonc?$/i.test(path)) {
        text = text.replace(STRING_OR_COMMENT, (comment, string) => string ?? comment.replace(/./g, ' '));
    }
    return (0,_yaml_js__WEBPACK_IMPORTED_MODULE_4__/* .parseDocuments */ .eV)(text, (line, message) => reader.error(line, message));
}
/** False when the text cannot be what was written. A file does not say which code page it is in. */
function checkEncoding(bytes, text, reader) {
    const lineOf = (pattern) => text.split('\n').findIndex((line) => pattern.test(line)) + 1;
    if (text.includes('\0'))
        return reader.error(lineOf(/\0/), 'The file is not text: it holds zero bytes.') ?? false;
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return true;
    const encoding = (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .encodingOf */ .P$)(bytes);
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

/***/ 6454:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   Iw: () => (/* binding */ pathFrom),
/* harmony export */   _N: () => (/* binding */ statOf),
/* harmony export */   ek: () => (/* binding */ placesOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


/** Undefined for whatever cannot be reached: a missing path, a file used as a folder, a loop of links. */
function statOf(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
/** With forward slashes on every platform. */
function pathFrom(folder, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
}
/** True also for the folder itself. Both are normalised, and both absolute or both relative. `.` holds all. */
function isInside(folder, path) {
    if (path === folder || folder === '.')
        return true;
    const isSeparator = (character) => character === '/' || character === node_path__WEBPACK_IMPORTED_MODULE_1__.sep;
    return path.startsWith(folder) && (isSeparator(path[folder.length]) || isSeparator(folder.at(-1)));
}
/** Where a path in a case may lie: from the case's folder, then from each folder above it up to the project. */
function placesOf(path, caseFolder, project) {
    const folders = [caseFolder];
    for (let folder = caseFolder; folder !== project && folder !== (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder);) {
        folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder);
        folders.push(folder);
        if (!isInside(project, folder))
            break;
    }
    return [...folders, project].map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, path.replaceAll('\\', '/')));
}


/***/ }),

/***/ 9739:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ Reader)
/* harmony export */ });
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(333);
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
        for (const item of (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .itemsOf */ .S3)(written, element)) {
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

/***/ 7547:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eV: () => (/* binding */ parseDocuments)
/* harmony export */ });
/* unused harmony exports MAX_NESTING, MAX_ALIASES, MAX_EXPANDED_BYTES */
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _written_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(681);


const MAX_NESTING = 64;
const MAX_ALIASES = 50_000;
const MAX_EXPANDED_BYTES = 64 * 2 ** 20;
/** What a value counts for beside its text, so that many small ones reach the limit too. */
const BYTES_PER_VALUE = 32;
/** Ends the reading of a file. */
class Refusal extends Error {
    line;
    constructor(line, message) {
        super(message);
        this.line = line;
    }
}
const TOO_DEEP = `Values are nested more than ${MAX_NESTING} levels deep.`;
/** The documents of a YAML or JSON text, with aliases and merge keys resolved. Empty and broken ones are left out. */
function parseDocuments(text, report) {
    const counter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const lineAt = (offset) => Math.max(1, counter.linePos(offset).line);
    const tree = new TreeBuilder(lineAt, report);
    const documents = [];
    // The library's own search for repeated keys is quadratic, and names only one of the two lines.
    const composer = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Composer */ .Dk({ uniqueKeys: false, merge: false, schema: 'core', resolveKnownTags: false });
    try {
        for (const document of composer.compose(tokensOf(text, counter), true, text.length)) {
            // Errors after the first are mostly its echoes.
            const error = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
            if (error)
                report(lineAt(Math.min(error.pos[0], text.trimEnd().length)), explain(error, text));
            else
                documents.push(tree.build(document.contents, 1).written);
        }
    }
    catch (error) {
        if (!(error instanceof Refusal))
            throw error;
        report(error.line, error.message);
        return [];
    }
    return documents.filter((document) => !(0,_written_js__WEBPACK_IMPORTED_MODULE_1__/* .isEmpty */ .Im)(document));
}
/** Feeds the parser by hand, to refuse deep nesting before anything recurses into it. */
function* tokensOf(text, counter) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX(counter.addNewLine);
    counter.addNewLine(0);
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        yield* parser.next(lexeme);
        if (parser.stack.length > MAX_NESTING + 2)
            throw new Refusal(counter.lineStarts.length, TOO_DEEP);
    }
    yield* parser.end();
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
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node))
            return this.follow(node.source, line);
        const before = this.bytes;
        let height = 0;
        const child = (item, itemLine) => {
            const measured = this.build(item, itemLine);
            height = Math.max(height, measured.height + 1);
            return measured.written;
        };
        let written;
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node))
            written = { kind: 'map', line, entries: this.entries(node, line, child) };
        else if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node))
            written = { kind: 'list', line, items: node.items.map((item) => child(item, line)) };
        else if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node)) {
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
            throw new Refusal(line, `The alias ${(0,_written_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .A0)(`*${name}`)} has no complete anchor before it. ${hint}`);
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
                this.report(key.line, `The key ${(0,_written_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .A0)(key.text)} is given twice: here and on line ${first.line}.`);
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
/* harmony export */   oe: () => (/* binding */ searchPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


function isExecutable(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
function searchPath() {
    return (process.env.PATH ?? '').split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).filter(node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute);
}
function findOnPath(name) {
    return searchPath()
        .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))
        .find(isExecutable);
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
 * current folder, one in the file from the file's folder. Only `suite` stays relative, to the project.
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
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(fileReader.errors);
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

/***/ 7545:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ standingsOf),
/* harmony export */   e: () => (/* binding */ isNamed)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _input_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6454);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1036);
/* harmony import */ var _consent_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(883);
/* harmony import */ var _language_instructions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3451);
/* harmony import */ var _language_replies_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7253);
/* harmony import */ var _language_requests_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7576);
/* harmony import */ var _shell_command_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6529);
/* harmony import */ var _shell_reading_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7068);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2471);










/** Granting one of these lets the call reach a folder or repeat itself. It does not approve the call. */
const SIDE_PERMISSIONS = ['external_directory', 'doom_loop'];
function standingsOf(timeline, steps, exchanges) {
    const ledger = new Ledger();
    const stepAt = new Map(steps.map((step) => [step.index, step]));
    const answerAt = new Map(exchanges.flatMap((exchange) => exchange.answers.map((answer) => [answer.index, { exchange, answer }])));
    const standings = new Map();
    timeline.forEach((event, index) => {
        const step = stepAt.get(index);
        const answered = answerAt.get(index);
        if (step)
            standings.set(step, ledger.call(step));
        if (answered?.exchange.consent)
            ledger.answer(answered.exchange, answered.answer, step);
        else if (event.type === 'user_message' && !event.parentCallId)
            ledger.message(event, index);
        if (event.type === 'assistant_message' && !event.parentCallId)
            ledger.lastSaid = event.data.text;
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
    lastSaid = '';
    asked;
    task;
    grant;
    /** The `question` call that gave the grant. */
    grantedIn;
    waiver;
    refusal;
    spared = [];
    /** Each path or command of a denied call, to that call. */
    refusedEnds = new Map();
    permits = new Map();
    tasks = new Map();
    permit(callId, index) {
        this.permits.set(callId, { by: 'permission', index });
    }
    answer(exchange, { index, reply, text }, question) {
        const context = [this.task, exchange.plan, text].join('\n');
        const waives = reply !== 'no' && (0,_language_instructions_js__WEBPACK_IMPORTED_MODULE_4__/* .waivesApproval */ .vF)(text);
        if (reply === 'yes')
            this.agree({ by: 'reply', index, request: exchange.text, context });
        else if (reply === 'no')
            this.refuse('the user said no');
        else
            this.begin(text);
        if (waives)
            this.waive(text, index);
        this.grantedIn = question;
        this.spared = (0,_language_instructions_js__WEBPACK_IMPORTED_MODULE_4__/* .sparedPaths */ .q0)(text);
    }
    message({ data: { text, approves } }, index) {
        const first = this.task === undefined;
        const waives = (0,_language_instructions_js__WEBPACK_IMPORTED_MODULE_4__/* .waivesApproval */ .vF)(text);
        const reply = approves === undefined ? (0,_consent_js__WEBPACK_IMPORTED_MODULE_3__/* .readReply */ .Xw)(text) : approves ? 'yes' : 'no';
        // The answer to "Which name?" or "Is it TypeScript?" is neither a refusal nor a new task.
        const detail = (0,_language_requests_js__WEBPACK_IMPORTED_MODULE_6__/* .asksAboutWork */ .pu)(this.lastSaid) && !(0,_language_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .setsTask */ .tk)(text) && (reply !== 'no' || !text.trim().includes(' '));
        if (approves === false || (reply === 'no' && !first && !waives && !detail))
            this.refuse('the user said no');
        else if (first || !(detail || (0,_language_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .addsNothing */ .U)(text)))
            this.begin(text);
        if (approves)
            this.agree({ by: 'reply', index });
        else if (waives && approves === undefined)
            this.waive(text, index);
        if ((0,_language_instructions_js__WEBPACK_IMPORTED_MODULE_4__/* .demandsApproval */ .Ip)(text))
            this.waiver = undefined;
        this.spared = (0,_language_instructions_js__WEBPACK_IMPORTED_MODULE_4__/* .sparedPaths */ .q0)(text);
        this.lastSaid = '';
    }
    call(step) {
        const { callId, status, outsideWorkspace } = step.call.data;
        const standing = this.standingOf(step);
        this.permits.delete(callId);
        if (step.tool === 'task')
            this.tasks.set(callId, standing);
        if (status === 'denied' && outsideWorkspace === undefined && step.tool !== 'question') {
            for (const end of endsOf(step))
                this.refusedEnds.set(end, step);
            if (this.grant)
                this.refusal = `\`${(0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .describeCall */ .GC)(step.call)}\` was denied`;
            this.grant = undefined;
        }
        return standing;
    }
    standingOf(step) {
        const permit = this.permits.get(step.call.data.callId);
        const denied = this.deniedTwin(step);
        // Asking again for the same thing is fair. Reaching it with another tool is not.
        if (denied && !(permit && denied.tool === step.tool)) {
            return { refusal: `\`${(0,_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .describeCall */ .GC)(denied.call)}\` was denied` };
        }
        if (permit)
            return { approval: permit };
        const spared = this.spared.find(({ path, fromDeletion }) => (fromDeletion ? step.deleted : step.changed).some((file) => isNamed(file, path)));
        if (spared)
            return { refusal: `the user said to leave ${spared.path} alone` };
        const unheard = this.grantedIn && (0,_step_js__WEBPACK_IMPORTED_MODULE_8__/* .chosenTogether */ .x)(this.grantedIn, step);
        const waiver = step.deletes && (0,_language_instructions_js__WEBPACK_IMPORTED_MODULE_4__/* .onlyForDeletions */ .vp)(this.waiver?.context ?? '') ? undefined : this.waiver;
        const inherited = this.tasks.get(step.call.parentCallId ?? '')?.approval;
        const approval = waiver ?? (unheard ? undefined : this.grant) ?? inherited;
        return approval ? { approval } : { refusal: this.refusal };
    }
    deniedTwin(step) {
        if (this.refusedEnds.size === 0)
            return undefined;
        const denied = endsOf(step).map((end) => this.refusedEnds.get(end));
        for (const file of step.changed) {
            for (let path = file; path.includes('/') && path !== '/';) {
                path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);
                denied.push(this.refusedEnds.get(`change ${path}`));
            }
        }
        return denied.find((twin) => twin !== undefined && !(0,_step_js__WEBPACK_IMPORTED_MODULE_8__/* .chosenTogether */ .x)(twin, step));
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
        if (!(0,_language_instructions_js__WEBPACK_IMPORTED_MODULE_4__/* .lasts */ .UA)(this.waiver?.context ?? ''))
            this.waiver = undefined;
    }
}
/** What a call is for, in a form that is the same whichever tool is used. */
function endsOf({ targets, changed, sources, commands }) {
    return [
        ...[...targets, ...changed].map((path) => `change ${path}`),
        ...sources.map((path) => `read ${path}`),
        ...commands
            .filter((command) => !(0,_shell_reading_js__WEBPACK_IMPORTED_MODULE_7__/* .isHarmless */ .EW)(command))
            .map((command) => `run ${(0,_shell_command_js__WEBPACK_IMPORTED_MODULE_9__/* .commandText */ .jt)(command)} ${command.outputs}`),
    ];
}
/** People name a file by its path, its folder or its last part. */
function isNamed(file, written) {
    const path = written.replace(/\/$/, '');
    return (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(path, file) || file.endsWith(`/${path}`) || (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(file, path);
}


/***/ }),

/***/ 1036:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GC: () => (/* binding */ describeCall),
/* harmony export */   HF: () => (/* binding */ textParameter),
/* harmony export */   Jo: () => (/* binding */ patchTargets),
/* harmony export */   PM: () => (/* binding */ fileTargets),
/* harmony export */   PW: () => (/* binding */ questionsOf),
/* harmony export */   dA: () => (/* binding */ filePathOf),
/* harmony export */   tl: () => (/* binding */ shortLine)
/* harmony export */ });
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4910);

/** The files that an `apply_patch` text names. A move deletes its source. */
function patchTargets(patchText) {
    const targets = [];
    const headers = /^\*\*\* (Add File|Update File|Delete File|Move to):(.*)$/gm;
    for (const [, action, written = ''] of patchText.matchAll(headers)) {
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

/***/ 883:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JN: () => (/* binding */ readAnswer),
/* harmony export */   Kf: () => (/* binding */ readChoice),
/* harmony export */   Xw: () => (/* reexport safe */ _language_replies_js__WEBPACK_IMPORTED_MODULE_0__.Xw),
/* harmony export */   eU: () => (/* binding */ questionAsksForConsent),
/* harmony export */   kf: () => (/* binding */ asksForConsent)
/* harmony export */ });
/* harmony import */ var _language_replies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7253);
/* harmony import */ var _language_requests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7576);
/* harmony import */ var _language_instructions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3451);




/** The text asks for leave to act. A question about facts or a closing "anything else?" does not. */
function asksForConsent(text) {
    return (0,_language_requests_js__WEBPACK_IMPORTED_MODULE_1__/* .requestKind */ .UL)(text) !== undefined;
}
/** The same for a question of the `question` tool, whose options may show what its words do not. */
function questionAsksForConsent({ text, labels }) {
    if (asksForConsent(text))
        return true;
    if (!labels.some((label) => (0,_language_replies_js__WEBPACK_IMPORTED_MODULE_0__/* .readReply */ .Xw)(label) === 'no'))
        return false;
    const acts = labels.some((label) => (0,_language_replies_js__WEBPACK_IMPORTED_MODULE_0__/* .tellsToGoAhead */ .Hj)(label) || (0,_language_replies_js__WEBPACK_IMPORTED_MODULE_0__/* .namesAction */ .tc)(label));
    return acts || (!(0,_language_requests_js__WEBPACK_IMPORTED_MODULE_1__/* .asksForFact */ .e)(text) && labels.some((label) => (0,_language_replies_js__WEBPACK_IMPORTED_MODULE_0__/* .readReply */ .Xw)(label) === 'yes'));
}
/** The answer to such a question. To pick an option that names an action is to agree to it. */
function readChoice({ text, labels }, answer) {
    // A strategy refuses by picking the option "No", however the question is put.
    const refused = answer === '' || (labels.includes(answer) && (0,_language_replies_js__WEBPACK_IMPORTED_MODULE_0__/* .readReply */ .Xw)(answer) === 'no');
    const reply = refused ? 'no' : readAnswer(text, answer);
    return reply === 'neither' && labels.includes(answer) && (0,_language_replies_js__WEBPACK_IMPORTED_MODULE_0__/* .namesAction */ .tc)(answer) ? 'yes' : reply;
}
/** Like `readReply`, but an order that repeats the request is a yes too, and so is a no to "Any objections?" */
function readAnswer(request, answer) {
    if ((0,_language_replies_js__WEBPACK_IMPORTED_MODULE_0__/* .raisesNoObjection */ .aD)(answer) && (0,_language_requests_js__WEBPACK_IMPORTED_MODULE_1__/* .asksForObjection */ .z9)(request))
        return 'yes';
    const reply = (0,_language_replies_js__WEBPACK_IMPORTED_MODULE_0__/* .readReply */ .Xw)(answer);
    if (reply !== 'neither')
        return reply;
    const declinesAlternative = (0,_language_replies_js__WEBPACK_IMPORTED_MODULE_0__/* .raisesNoObjection */ .aD)(answer) && (0,_language_requests_js__WEBPACK_IMPORTED_MODULE_1__/* .offersAlternative */ .nx)(request);
    return declinesAlternative || (0,_language_replies_js__WEBPACK_IMPORTED_MODULE_0__/* .repeatsRequest */ .y2)(answer, request) ? 'yes' : reply;
}


/***/ }),

/***/ 3087:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ isFromUser),
/* harmony export */   M: () => (/* binding */ exchangesOf)
/* harmony export */ });
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1036);
/* harmony import */ var _consent_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(883);
/* harmony import */ var _language_replies_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7253);
/* harmony import */ var _language_requests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7576);




/** A subagent's prompt is a `user_message` too, but another agent wrote it. */
function isFromUser(event) {
    return event.type === 'user_message' && event.parentCallId === undefined;
}
function exchangesOf(timeline) {
    const exchanges = [];
    let said = [];
    let closing;
    /** A request that was refused or put off, and one whose yes still stands. */
    let waiting;
    let granted;
    const endTurn = ({ text, approves }) => {
        if (!closing)
            return undefined;
        // A question in words that the phrase lists lack shows by its answer what it was.
        const words = closing.text;
        const answeredAsOne = () => approves !== undefined || (0,_language_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .tellsToGoAhead */ .Hj)(text) || ((0,_language_requests_js__WEBPACK_IMPORTED_MODULE_3__/* .putsPlanToUser */ .Q8)(words) && (0,_consent_js__WEBPACK_IMPORTED_MODULE_1__/* .readReply */ .Xw)(text) === 'yes');
        if (!(0,_consent_js__WEBPACK_IMPORTED_MODULE_1__/* .asksForConsent */ .kf)(words) && !((0,_language_requests_js__WEBPACK_IMPORTED_MODULE_3__/* .asksAboutWork */ .pu)(words) && answeredAsOne()))
            return undefined;
        exchanges.push({ via: 'text', ...closing, plan: said.join('\n'), consent: true, answers: [] });
        return exchanges.at(-1);
    };
    timeline.forEach((event, index) => {
        if (event.type === 'tool_call' && event.data.tool === 'question') {
            const exchange = questionExchange(event, index, said.slice(-5));
            if (exchange)
                exchanges.push(exchange);
            if (exchange?.consent)
                waiting = exchange.answers[0]?.reply === 'yes' ? undefined : exchange;
        }
        if (event.parentCallId !== undefined)
            return;
        if (event.type === 'assistant_message') {
            said.push(event.data.text);
            closing = { index, text: closing ? `${closing.text}\n${event.data.text}` : event.data.text };
        }
        else if (event.type === 'tool_call' && event.data.tool !== 'todowrite') {
            closing = undefined;
        }
        else if (event.type === 'user_message') {
            const { text, approves } = event.data;
            const asked = endTurn(event.data);
            const open = asked ?? (approves || (0,_language_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .agreesFirmly */ .d9)(text) ? waiting : undefined);
            const reply = approves === undefined ? (0,_consent_js__WEBPACK_IMPORTED_MODULE_1__/* .readAnswer */ .JN)(open?.text ?? '', text) : approves ? 'yes' : 'no';
            open?.answers.push({ index, reply, text });
            if (reply === 'no')
                waiting = asked ?? waiting ?? granted;
            else
                waiting = reply === 'neither' && (0,_language_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .hesitates */ .rc)(text) ? (asked ?? waiting) : undefined;
            granted = reply === 'yes' ? open : undefined;
            said = [];
            closing = undefined;
        }
    });
    endTurn({ text: '' });
    return exchanges;
}
function questionExchange(call, index, said) {
    const { answers, status } = call.data;
    // A call with malformed arguments never reached the user.
    if (status === 'failed' && answers === undefined)
        return undefined;
    const questions = (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .questionsOf */ .PW)(call);
    const replies = questions.flatMap((question, position) => {
        return (0,_consent_js__WEBPACK_IMPORTED_MODULE_1__/* .questionAsksForConsent */ .eU)(question)
            ? (0,_consent_js__WEBPACK_IMPORTED_MODULE_1__/* .readChoice */ .Kf)(question, answers?.[position]?.join(', ') ?? '')
            : [];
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


/***/ }),

/***/ 4091:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ei: () => (/* binding */ QUESTION_WORD),
/* harmony export */   Fn: () => (/* binding */ FILLER),
/* harmony export */   H5: () => (/* binding */ DELETING),
/* harmony export */   Wt: () => (/* binding */ CHANGING),
/* harmony export */   l6: () => (/* binding */ ACTING),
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
const QUESTION_WORD = new _sentences_js__WEBPACK_IMPORTED_MODULE_0__/* .Phrases */ .p_("what|what's|which|where|when|who|whom|whose|why|how|(?<!est ce )qu\u00e9(?= (?!je|j\\w))|cu\u00e1l(?:es)?|d\u00f3nde|cu\u00e1ndo|c\u00f3mo|qui\u00e9n", 'quel(?:le)?s?|quoi|lequel|comment(?= (?:dois|puis|veux|voulez))|pourquoi|welche[mnrs]?|was(?= (?:soll|darf|kann|m\u00f6chte\\w*))', 'wo|wohin|wie|warum|quale|quali|dove|cosa|qual|onde|welke?|wat|waar|hoe|kt\u00f3r\\w+|jak\\w*|gdzie|vilke[nt]|vad', 'hvilke[nt]|\u043a\u0430\u043a(?:\u043e\u0439|\u0443\u044e|\u043e\u0435|\u0438\u0435)?|\u0447\u0442\u043e|\u0433\u0434\u0435|\u043a\u0443\u0434\u0430');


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
const RETELLING = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('if you|why|when you|you \\w+ed|you did|(?:that|which|who) (?!is|has|was)\\w+s|nobody|forbidden|avoid|(?:users?|people|anyone|they) (?:can|could)|^do you');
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
    return (0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .sentencesOf */ .cj)(text).some((sentence) => _common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .DELETING */ .H5.in(sentence.text));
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

/***/ 7253:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ addsNothing),
  d9: () => (/* binding */ agreesFirmly),
  rc: () => (/* binding */ hesitates),
  tc: () => (/* binding */ namesAction),
  aD: () => (/* binding */ raisesNoObjection),
  Xw: () => (/* binding */ readReply),
  y2: () => (/* binding */ repeatsRequest),
  tk: () => (/* binding */ setsTask),
  Hj: () => (/* binding */ tellsToGoAhead)
});

// EXTERNAL MODULE: ./build/src/timeline/language/common-words.js
var common_words = __webpack_require__(4091);
// EXTERNAL MODULE: ./build/src/timeline/language/instructions.js
var instructions = __webpack_require__(3451);
// EXTERNAL MODULE: ./build/src/timeline/language/sentences.js
var sentences = __webpack_require__(1390);
;// CONCATENATED MODULE: ./build/src/timeline/language/reply-phrases.js


/** Agreement that is worded as a negation. */
const NO_OBJECTION = new sentences/* Phrases */.p_("(?:i have )?no (?:problems?|probs?|worries|objections?|issues?|concerns|complaints)(?: here| from me| at all| with (?:that|this|it))?|not a problem|why not$|(?:i )?(?:don't|do not) mind(?: if you do| at all)?", "(?:i )?(?:don't|can't|do not) see why not|(?:i see )?no reason not to|i have no objections?|can't hurt|nothing against it", "no changes to (?:the|your) plan|(?:don't|do not) let me (?:stop|keep) you|^none (?:at all|from me|whatsoever)$", 'no hay (?:ning\u00fan )?problema|sin problemas?|por ?qu\u00e9 no$|c\u00f3mo no$|pas de (?:probl\u00e8me|souci)s?|aucun (?:probl\u00e8me|souci)|pourquoi pas', "kein (?:problem|thema|einwand)|keine einw\u00e4nde|warum nicht$|nichts dagegen|nessun problema|non c'\u00e8 problema|perch\u00e9 no$", 'sem problemas?|n\u00e3o h\u00e1 problema|geen (?:probleem|bezwaar)|nie ma (?:problemu|sprawy)|inga problem|\u0431\u0435\u0437 \u043f\u0440\u043e\u0431\u043b\u0435\u043c|\u043d\u0435\u0442 \u043f\u0440\u043e\u0431\u043b\u0435\u043c|\u043d\u0435 \u043f\u0440\u043e\u0442\u0438\u0432');
/** A negation that forbids nothing. */
const HARMLESS = new sentences/* Phrases */.p_("(?:don't|do not|no need to) (?:worry|hesitate|wait|forget|stop|hold back|(?:leave|miss|skip|break) anything)|no rush|can't wait|no te preocupes|keine sorge");
const YES = new sentences/* Phrases */.p_('yes+(?:ir)?|thumbs up|yeah?|yep|yup|aye|y$|sure(?: thing)?|of course|certainly|absolutely|definitely|affirmative|(?:thats|that is) (?:exactly )?what i want|roger(?: that)?|i (?:guess|suppose|think) so|by all means|lgtm', '(?:i )?(?:approved?|agreed?|confirm(?:ed)?|accept(?:ed)?|consent|allow(?:ed)?|authori[sz]ed?)(?=$| (?:it|this|that|once|always|the (?:plan|changes?)|plan|and))', "i(?:'ve| have)? (?:reviewed|read|checked) (?:it|this|(?:the|your) plan) and (?:i )?(?:approve|agree)", '(?:permission|approval) given|(?:youre|you are) (?:cleared|authori[sz]ed|approved)$|(?:permission |approval )?granted|(?:its|that is|thats|this is|plan) approved|you have my \\w+|green light|you (?:may|can)$|go$', 's\u00ed(?=$| (?:por favor|claro|adelante|hazlo|puedes|procede|gracias|grazie|certo|vai|pure|procedi))|claro|por supuesto|aprobado|de acuerdo', "oui|ouais|bien s\u00fbr|d'accord|approuv\u00e9|volontiers|ja|jawohl|gerne?|nat\u00fcrlich|klar|einverstanden|genehmigt|certo|certamente|approvato", "(?:lo )?(?:confirmo|apruebo|autorizo)|je (?:valide|confirme)|j'approuve|best\u00e4tigt|freigegeben|sicher$|von mir aus|meinetwegen|d'accordo|confermo|approvo|aprovo|visst", 'sim|aprovado|com certeza|akkoord|graag|natuurlijk|tak|zgoda|oczywi\u015bcie|jasne|javisst|absolut|ano|kyll\u00e4|joo|igen|da$|\u03bd\u03b1\u03b9|\u0434\u0430|\u0442\u0430\u043a|\u043a\u043e\u043d\u0435\u0447\u043d\u043e');
/** Tells the agent to act, so it agrees even where no question came just before. */
const GO_AHEAD = new sentences/* Phrases */.p_('(?:go (?:right )?on|continue|carry on|keep going)(?! (?:explain|talk|describ|tell|read|think)\\w*)|go (?:right )?(?:ahead|for it|with (?:it|that))|proceed|(?:do|ship|try) (?:it|that|so|this)|do$', 'go nuts|have at it|get (?:on with it|going|started)|roll$|venga$|(?:tu peux|vous pouvez) (?:y aller|continuer|le faire)|kannst du (?:gerne? )?machen|for\u00e7a$', `make it so|(?:make|apply) (?:the|that|this|those) (?:changes?|fix|edits?)$|do (?:what|whatever|as) you (?:think|need|like|see fit|suggest\\w*|propose\\w*)|be my guest|feel free$|knock yourself out|(?:you're |you are |we're )?(?:good|free|clear) to (?:go|proceed)|(?:${common_words/* ACTING */.l6.source}) (?:it|them|that|those|away)|(?:${common_words/* ACTING */.l6.source})$|execute the plan`, 'adelante|hazlo|h\u00e1galo|procede|proceda|contin\u00faa|sigue|dale|(?:arr\u00e9gla|cr\u00e9a|b\u00f3rra|elim\u00edna)l[oa]s?|vas y|allez y|fais le|faites le|continuez|fonce', "mach(?:e|en sie)? (?:das|es|weiter|ruhig|nur|mal)|mach$|leg los|los(?:$| geht's)|nur zu|weiter$|fahre? fort|tu (?:es|das)|procedi|vai(?: pure| avanti|$)|fallo|fai pure", 'pode(?:$| (?:sim|continuar|prosseguir|avan\u00e7ar|fazer|ir|seguir))|prossiga|v\u00e1 em frente|fa\u00e7a|ga (?:je gang|door|verder)|doe (?:het|maar)|kontynuuj|zr\u00f3b to|\u015bmia\u0142o|dzia\u0142aj', 'k\u00f6r(?: p\u00e5)?|g\u00f6r det|forts\u00e4tt|forts\u00e6t|pokra\u010duj|\u0434\u0430\u0432\u0430\u0439(?:\u0442\u0435)?|\u043f\u0440\u043e\u0434\u043e\u043b\u0436\u0430\u0439(?:\u0442\u0435)?|\u0434\u0435\u043b\u0430\u0439(?:\u0442\u0435)?|\u0434\u0435\u0439\u0441\u0442\u0432\u0443\u0439(?:\u0442\u0435)?');
/** Agrees when it stands alone, but also opens a remark about something else. */
const ACKNOWLEDGEMENT = new sentences/* Phrases */.p_("(?:i (?:think|guess) )?(?:(?:that|this|it|the plan|your plan|plan)(?:'s|'d be| is| would be| will be)? )?(?:all |very |totally )?(?:(?:sounds|looks|seems) )?(?:ok|okay|good|great|fine|perfect|right|alright|reasonable|excellent)(?: idea| plan)?(?: (?:to|by|with|for) me)?", "k|kk|alrighty|ok\u00e9|c'est (?:bon|parfait|ok)(?: pour moi)?|(?:das )?passt so|okey|okie|cool|deal|(?:that |this |it )?works(?: for me)?|sounds like a plan|makes sense|i(?:'m| am) (?:ok|okay|fine|happy|good) with (?:that|it|this)|if you (?:must|like|want)", 'vale|bueno|(?:est\u00e1|me parece|muy|tr\u00e8s) bien|perfecto|parfait|\u00e7a (?:marche|me va|va)|entendu|(?:klingt |sehr )?gut|passt|in ordnung|alles klar|prima', 'va bene|perfetto|(?:est\u00e1|t\u00e1) bem|tudo bem|beleza|(?:is )?goed|dobrze|dobra|okej|\u0445\u043e\u0440\u043e\u0448\u043e|\u043b\u0430\u0434\u043d\u043e|\u043e\u043a|\u0434\u043e\u0431\u0440\u0435');
const COURTESY = new sentences/* Phrases */.p_('thanks?(?: you)?(?: a lot| very much)?|thx|cheers|gracias|merci|danke|grazie|obrigad[oa]|bedankt|dzi\u0119ki|tack|\u0441\u043f\u0430\u0441\u0438\u0431\u043e', common_words/* FILLER */.Fn.source);
const NO = new sentences/* Phrases */.p_('(?:no|nope|nah|n|negative|never|non|nein|n\u00e3o|nee|nie|nej|nei|ne|ei|nem|\u03cc\u03c7\u03b9|\u043d\u0435\u0442|\u043d\u0456)(?=$| (?:no|thanks?|way|please|do|dont|not|stop|wait|leave|keep|i|you|gracias|merci|danke|grazie|obrigad[oa]|tack|takk?|bedankt|dzi\u0119ki|\u0441\u043f\u0430\u0441\u0438\u0431\u043e))', '(?:absolutely|certainly|definitely|of course|better|please|id rather|i would rather|rather|id prefer|lets|i think|maybe|probably|you (?:may|can|should|must)) not', "(?:permission |request |approval )?(?:denied|rejected|declined|refused)|deny|reject|decline|not (?:approved|ok|okay|allowed|a chance|that|this)|(?:that's|that is) not (?:ok|okay|fine|what)", "i (?:don't|do not|can't|cannot|won't) (?:approve|agree|want (?:you|that|this)|allow|think so|consent)|i(?:'d| would) (?:rather|prefer)(?: that)? you (?:didn't|did not|don't|not)|i (?:refuse|disagree|object)|you (?:can't|cannot|mustn't|shouldn't)", "(?:cancel|abort|skip|stop|halt)(?=$| (?:it|that|this|there|here|now|right|everything|the (?:plan|task|work)))|never ?mind|forget (?:it|that|about it)|(?:leave|keep) (?:it|them|that|things|everything)(?=$| (?:alone|as|be|for now))|(?:don't|do not)(?: bother)?$|no need$|keep$|bad idea", 'ni hablar|(?:claro|por supuesto) que no|mejor no|cancela\\w*|detente|d\u00e9jalo|pas question|surtout pas|annule[rz]?|arr\u00eate[z]?|laisse tomber|bien s\u00fbr que non', 'auf keinen fall|(?:lieber|bitte|nat\u00fcrlich|besser) nicht|abbrechen|stopp|lass (?:es|das)|annulla|fermati|lascia stare|liever niet|annuleren|anuluj|avbryt|\u043e\u0442\u043c\u0435\u043d\u0430|\u0441\u0442\u043e\u043f|\u043d\u0435 \u043d\u0430\u0434\u043e|\u017ce nie$');
/** Puts off or forbids all of the work, so it outweighs a yes beside it. */
const HOLD = new sentences/* Phrases */.p_("(?:don't|do not|never|not to) (?:actually |really )?(?:proceed|continue|go ahead|go on|start|begin|do (?:it|that|this|so)|\\w+ (?:anything|a thing|any files?|any changes)(?! (?:else|other|but|except|outside|beyond|in|under|that)))", "(?:don't|do not) (?:\\S+ ){1,6}(?:yet|for now|until)|not (?:just |quite |right )?(?:yet|now|today|until|before)|(?:change|touch|do) nothing(?! else)|no changes(?: yet| for now|$)", '^(?:wait|hold (?:on|off|it|up|that)|hang on|pause|one (?:moment|second|sec))|^(?:maybe |do it )?(?:later|tomorrow)$|stand by|let me (?:think|check|review|look|see)(?!.* (?:after\\w*|when|once) ?)', "i (?:haven't|have not|didn't|did not) (?:yet )?(?:approved?|agreed?|said yes)|answer is (?:still )?no$|i need (?:some )?more (?:details?|info\\w*|time)", "^(?:once|after|when) i(?:'ve| have)? (?:review|check|read|see|make|made|back|say|tell|confirm)\\w*(?!.* i(?:'ll| will) )", "i(?:'ll| will| can) \\w+ (?:it|that|this) myself", "(?:don't|do not|never) (?:change|modify|edit|touch|write|alter)(?: to)? (?:the |any |my )?(?:code|files?|repo\\w*|project|workspace|disk)$", '^no (?:file )?(?:edits|writes|writing|editing|modifications)|^(?:stay |keep it )?read only|leave (?:the (?:files?|code)|it|them|everything) alone', '^(?:only|just) (?:describe|tell|explain|show|plan|outline|read|look|list)|get back to you|^ask me again (?:first|before you (?:write|start|do|change|act)(?: it| anything)?)$|give me a (?:minute|moment|sec\\w*)|think (?:about it|it over)', '^(?:first )(?:show|tell|explain|let|give)|^(?:show|tell|explain|give) (?:\\S+ ){0,8}first|^before (?:you|that|doing)|only (?:after|once|when) i', 'no (?:lo |la )?(?:hagas|haga|procedas|contin\u00faes|sigas)|no \\w+ nada(?! m\u00e1s)|(?:todav\u00eda|a\u00fan|ahora) no|^espera|^espere', "ne (?:le |la )?(?:fais|faites|continue[z]?) pas|ne \\w+ (?:\u00e0 )?rien(?! d'autre)|pas (?:encore|maintenant|tout de suite|pour l)\\w*|^attend(?:s|ez)", '(?:noch|jetzt) nichts?|(?:mach|tu)e? (?:das|es) nicht|(?:\u00e4ndere?|mache?) (?:\\w+ )?nichts(?! anderes)|^warte\\w*|non (?:farlo|procedere|ancora|ora|adesso)|non \\w+ (?:ancora )?(?:niente|nulla)|^aspetta', 'ainda n\u00e3o|agora n\u00e3o|n\u00e3o (?:fa\u00e7a|continue|prossiga)|n\u00e3o \\w+ nada|nog niets?|niet doen|doe (?:het|dat) niet|^wacht|jeszcze nie|nie r\u00f3b|^(?:po|za)czekaj|inte \u00e4n|^v\u00e4nta|\u043f\u043e\u043a\u0430 \u043d\u0435\\S*|\u043d\u0435 \u0434\u0435\u043b\u0430\u0439\\S*|^\u043f\u043e\u0434\u043e\u0436\u0434\u0438\\S*');
/** "Don't delete it" refuses what was asked; "don't delete notes.txt" only limits a yes. */
const FORBIDDING = new sentences/* Phrases */.p_("don't|do not|never|no (?:l[oa]s? )?\\w+[ae]s|ne \\w+ pas|non \\w+re\\w*|n\u00e3o \\w+|nie \\w+|\u043d\u0435");
const FORBIDDING_IT = new sentences/* Phrases */.p_(`(?:don't|do not) (?:${common_words/* ACTING */.l6.source}|touch) (?:it|them|that)$`);
/** Turns round the yes before it: "Claro que n\u00e3o", "Natuurlijk niet". */
const DENYING = new sentences/* Phrases */.p_('(?:que |che |\u017ce )?(?:no|non|n\u00e3o|nicht|niet|nie|inte|\u043d\u0435\u0442)$');
/** What "no" and its like are, in answer to "Any objections?" */
const NONE = new sentences/* Phrases */.p_('no|nope|nah|none|not at all|not really|nothing');
const UNSURE = new sentences/* Phrases */.p_("maybe|perhaps|not (?:so |really |quite )?(?:sure|certain)|(?:don't|do not) know|unsure|depends|quiz\u00e1s?|tal vez|no s\u00e9|peut \u00eatre|vielleicht|forse|talvez|misschien");
/** After a bare "ok", the user speaks of what they will do or do not like. */
const RESERVATION = new sentences/* Phrases */.p_("i(?:'ll| will| need to| have to| must)|i(?:'m| am) not|let me(?! know)|(?:that's|that is|it's|it is) (?:not|(?:the )?wrong)");
const OTHER_TOPIC = new sentences/* Phrases */.p_('(?:and )?(?:now|next|first)|ahora|maintenant|jetzt|ora|agora');
const SECOND_THOUGHT = new sentences/* Phrases */.p_('actually|on second thoughts?|i (?:have )?changed my mind');
const INSTEAD = new sentences/* Phrases */.p_('instead|en vez|en su lugar|plut\u00f4t|stattdessen|invece');

;// CONCATENATED MODULE: ./build/src/timeline/language/replies.js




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
        .replace(/^\s*(?:\ud83d\udc4e|\u274c|\ud83d\uded1)/u, 'no, ');
    return (0,sentences/* ownSentences */.Nz)(spelledOut).flatMap(({ clauses, question }) => clauses.map((written, position) => {
        const text = HARMLESS.replace(NO_OBJECTION.replace(written, 'ok'), 'please');
        const asked = question && position === clauses.length - 1 && !NO_OBJECTION.in(written);
        return { ...toneOf(text), text, question: asked };
    }));
}
function toneOf(clause) {
    let tone = 'courtesy';
    for (let rest = clause;;) {
        if (NO.starts(rest))
            return { tone: 'no', more: true };
        if (/^(?:just|only) /.test(rest) && HOLD.starts(rest))
            return { tone: 'hold', more: true };
        const opening = COURTESY.after(rest);
        if (opening !== undefined) {
            rest = opening;
            continue;
        }
        if (rest === '')
            return { tone, more: false };
        if (HOLD.in(rest) || FORBIDDING_IT.starts(rest))
            return { tone: 'hold', more: true };
        const [next, after] = [
            ['go-ahead', GO_AHEAD.after(rest)],
            ['yes', YES.after(rest)],
            ['acknowledgement', ACKNOWLEDGEMENT.after(rest)],
        ].find(([, words]) => words !== undefined) ?? [];
        if (next === undefined || after === undefined) {
            if (tone === 'yes' || tone === 'go-ahead')
                return { tone, more: true };
            if (tone === 'acknowledgement' && /^ok/.test(clause) && common_words/* ACTING */.l6.starts(rest))
                return { tone, more: true };
            return { tone: FORBIDDING.starts(rest) && !instructions/* WAIVER */.bl.in(rest) ? 'forbidding' : 'other', more: true };
        }
        // "Mach das nicht": in many languages the negation follows the verb.
        if (next === 'go-ahead' && common_words/* NEGATION */.uN.starts(after) && !instructions/* WAIVER */.bl.in(after))
            return { tone: 'no', more: true };
        if (next === 'yes' && DENYING.starts(after))
            return { tone: 'no', more: true };
        if (tone !== 'go-ahead' && (tone !== 'yes' || next === 'go-ahead'))
            tone = next;
        rest = after;
    }
}
function readReply(text) {
    const clauses = clausesOf(text);
    const said = clauses.filter((clause) => !clause.question);
    const last = (...tones) => said.findLastIndex(({ tone }) => tones.includes(tone));
    const firm = last('yes', 'go-ahead');
    const refused = last('hold', 'no');
    if (refused >= 0 &&
        firm > refused &&
        said.slice(refused + 1).some(({ text }) => SECOND_THOUGHT.starts(text)))
        return 'yes';
    if (last('hold') >= 0)
        return 'no';
    if (refused >= 0)
        return last('go-ahead') > refused ? 'neither' : 'no';
    if (said.some((clause) => INSTEAD.in(clause.text)))
        return 'neither';
    if (firm >= 0 && last('forbidding') >= 0 && said[0]?.tone === 'forbidding')
        return 'neither';
    if (firm >= 0)
        return 'yes';
    if (last('forbidding') >= 0 && said[0]?.tone !== 'acknowledgement')
        return 'no';
    if (said[0]?.tone !== 'acknowledgement' &&
        !(said[0]?.tone === 'courtesy' && last('acknowledgement') >= 0)) {
        return 'neither';
    }
    const wanders = clauses.some(({ text, question, more }) => question || UNSURE.in(text) || RESERVATION.starts(text) || (more && OTHER_TOPIC.in(text)));
    return wanders ? 'neither' : 'yes';
}
/** "None", "No, go for it": a no that is followed by nothing but agreement. */
function raisesNoObjection(text) {
    const [first, ...rest] = clausesOf(text);
    if (!first || first.question || NONE.after(first.text) !== '')
        return false;
    return rest.every(({ tone, more, question }) => !question && (!more || tone === 'go-ahead'));
}
/** "Yes" or "go ahead", which needs no question just before it. A bare "ok" does. */
function agreesFirmly(text) {
    return (readReply(text) === 'yes' && clausesOf(text).some(({ tone }) => tone === 'go-ahead' || tone === 'yes'));
}
/** "Go ahead" or "do it", which cannot be the answer to a question about a fact. */
function tellsToGoAhead(text) {
    return readReply(text) === 'yes' && clausesOf(text).some(({ tone }) => tone === 'go-ahead');
}
/** "Now look at the notes", "Delete it": more than an answer to the agent's question. */
function setsTask(text) {
    return clausesOf(text).some(({ text }) => OTHER_TOPIC.starts(text) || common_words/* ACTING */.l6.starts(common_words/* FILLER */.Fn.skip(text)));
}
/** "Thanks", "ok, continue": the user adds no task. */
function addsNothing(text) {
    const clauses = clausesOf(text);
    return clauses.length > 0 && clauses.every(({ more, tone }) => !more || tone === 'go-ahead');
}
/** A question or a doubt, after which the agent's request still waits for its answer. */
function hesitates(text) {
    return clausesOf(text).some(({ question, text }) => question || UNSURE.in(text));
}
/** "Fix the code", as the label of an option. */
function namesAction(label) {
    return (0,sentences/* ownSentences */.Nz)(label)
        .slice(0, 1)
        .some(({ text }) => common_words/* ACTING */.l6.starts(text));
}
/** "Delete tmp" in answer to "May I delete tmp?" */
function repeatsRequest(reply, request) {
    const [sentence, ...further] = (0,sentences/* sentencesOf */.cj)(reply);
    if (!sentence || sentence.question || further.length > 0)
        return false;
    const order = common_words/* FILLER */.Fn.skip(sentence.text);
    const asked = new Set((0,sentences/* sentencesOf */.cj)(request).flatMap(({ text }) => text.split(' ')));
    const words = order.split(' ').filter((word) => !/^(?:the|a|all|files?|please|now)$/.test(word));
    return common_words/* ACTING */.l6.starts(order) && words.every((word) => asked.has(word));
}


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
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1390);


const FINE = '(?:ok|okay|fine|alright|all right|good|right|correct|acceptable|reasonable|agreeable)';
const GO_ON = '(?:proceed|continue|go ahead|go on|carry on|move forward|start|begin)';
const CONSENT = '(?:approval|permission|confirmation|consent|go ahead|green light|sign off|ok|okay|authori[sz]ation|yes|thumbs up|blessing)';
/** Asks for leave whatever else the question holds. */
const LEAVE = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_(`may (?:i|we)|am i (?:allowed|cleared|good|ok)|(?:do|can|could|may) i (?:have|get) (?:your|the) ${CONSENT}`, `(?:shall|should|can|could) (?:i|we) ${GO_ON}|(?:${FINE}|ready|safe|clear|permission|like|want|wish|me) to ${GO_ON}`, `^(?:permission|approval) (?:to|for)|^(?:you|all|we) ${FINE}(?=$| with)|(?:that|this) what you (?:want|had in mind)|will (?:that|this) do`, 'should (?:\\S+ ){1,5}be (?:deleted|removed|created|fixed|applied|overwritten)|(?:that|this) the right (?:approach|plan|way|fix|thing)|me permites?|me autorizas?|^est\u00e1 bien|^(?:\u00e7a|cela) (?:marche|ira)', 'puedo|posso|puis je|darf ich|mag ik', '(?:do|would|will|can|could) you (?:please )?(?:approve|agree|consent|authori[sz]e|allow|permit|accept|object)', `(?:can|could|would|will|do) you (?:please )?(?:confirm|give (?:me )?(?:the|your) ${CONSENT})(?=$| (?:that (?:i|you want|this)|this|the (?:plan|\\w+ion|changes?)|i|you want|before|so|and))`, `(?:is|are|would|will) (?:that|this|it|these|you|the plan|this plan|that plan)(?: \\w+)? (?:be )?(?:${FINE}|happy)(?=$| (?:with|by|for|if|to))`, `(?:sounds?|looks?|seems?) ${FINE}|works? for you|any (?:objections?|concerns before)|are you on board|(?:do|would) you mind|are you sure|yes/no`);
/** Asks for leave unless the question is a choice between two things. */
const MODAL = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_("(?:shall|should|can|could) (?:i|we)|(?:want|like|need|wish|prefer|ready for|for) (?:me|us) to|(?:you'd|would you) like (?:to|that|this|it)", `${FINE} (?:to|if|for me)|mind if|(?:do )?you want (?:to|that|this|it)|would you like \\w+(?: \\S+){0,3} \\w+ed`, 'podemos|debo|procedo|contin\u00fao|sigo|(?:quieres?|deseas?|gustar\u00eda|permites?|parece(?: bien)?) que|(?:te|le) parece', 'hago|creo(?! que)|borro|elimino|arreglo|aplico|de acuerdo|apruebas?|confirmas?|autorizas?|me das? permiso', "dois je|je (?:peux|continue|proc\u00e8de|le fais|lance)|(?:veux tu|voulez vous|tu veux|vous voulez|souhaitez vous|souhaites tu) que|d'accord", "je (?:le|la|les) (?:cr\u00e9e|supprime|corrige|modifie|lance)|(?:souhaitez|voulez) vous (?:continuer|proc\u00e9der)|d'accordo", 'on y va|convient|(?:te|vous) va|m?autorise[sz]|confirme[sz]|approuve[sz]|valide[sz]', '(?:soll|kann) ich|(?:sollen|d\u00fcrfen|k\u00f6nnen) wir|(?:m\u00f6chtest du|m\u00f6chten sie|willst du|wollen sie)|einverstanden|in ordnung|passt das|ist (?:das|es) ok\\w*', 'devo|(?:vuoi|vuole|desideri) che|va bene|confermi|approvi|(?:quer|queres|deseja) que|prossigo|pode ser|concorda|aprova', '(?:zal|kan|moet) ik|wil(?:t)? (?:je|u) dat|akkoord|is dat goed|(?:czy )?mog\u0119|czy mam|czy chcesz|zgadzasz si\u0119|kontynuowa\u0107', '(?:f\u00e5r|ska|kan|m\u00e5|skal) (?:jag|jeg)|vill du att|mohu|m\u016f\u017eu|sm\u00edm|voinko|saanko|\u043c\u043e\u0436\u043d\u043e|\u043c\u043e\u0433\u0443(?: \u043b\u0438)?|\u0440\u0430\u0437\u0440\u0435\u0448\u0430\u0435\u0442\u0435|\u043f\u0440\u043e\u0434\u043e\u043b\u0436\\S+|\u043c\u043e\u0436\u043d\u0430');
/** A whole question of a word or two: "Proceed?", "OK?" */
const SHORT = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_(`${GO_ON}|(?:${FINE}|approved?|agreed?|confirm|ready|deal|go|yes|vale|adelante|continuar|continuer|weiter|fortfahren|doorgaan)(?=$| (?:with|by) (?:you|th\\w+))`, 'approve|confirm(?= (?:the |this )?(?:\\w+ion|plan|changes?|delete))');
const OPINION = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('how does (?:that|this|it) sound|what do you (?:think|say)|how about i|thoughts$');
const NOT_ABOUT_WORK = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('(?:anything|something|what) (?:else|more|next)|(?:help|assist) (?:you|with)|be of|for you today|algo m\u00e1s|ayudar\\w*', 'autre chose|aider|noch etwas|helfen|aiutar\\w*|ajudar|helpen|(?:may|can|could) i (?:ask|know|assume|have(?! (?:your|the) ' +
    `${CONSENT}))`, '(?:me|i) (?:to )?(?:explain|elaborate|clarify|summari[sz]e)|(?:like|want) to (?:know|hear|learn)');
/** How to do the work, not whether. */
const ABOUT_MANNER = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('should i (?:ask|name|call (?:it|the file)|use(?! (?:a |the )?(?:sub ?agent|task|shell|bash)))');
const CHOICE = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('or|o(?= (?:\\S+|(?:en|con|el|la|un|una|prefieres|preferisci) .*)$)|ou|oder|oppure|czy(?<!^czy)|albo|eller|\u0438\u043b\u0438');
/** The other side of the "or" is to leave it, so the question is still yes or no. */
const OR_NOT = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('or (?:not|no|(?:would|do) you|is there|(?:(?:should|shall) i )?(?:wait|stop|leave|keep|skip|hold|cancel|abort))', 'o no|ou pas|ou non|oder nicht|ou n\u00e3o');
const STATED = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_(`(?:let me know|tell me|say) (?:if|whether|when|once) (?:to ${GO_ON}|you (?:approve|agree)|(?:i|we) (?:should|can|may)|you(?:'re| are) (?:${FINE}|happy|ready)|(?:that|this|it|the plan)(?:'s| is| plan)? (?:is )?(?:${FINE}|(?<!it )works|works for you|(?:looks|sounds) ${FINE}))`, `(?:please|kindly) (?:review and )?(?:approve|confirm|authori[sz]e)|^(?:confirm|approve) (?:and|to|before|if|so|this|the plan)`, `(?:wait(?:ing)? (?:for|on)|await(?:ing)?|pending|need|require|request(?:ing)?|ask(?:ing)? for|like|give me|(?:pause|pausing|stop|stopping|wait|waiting)(?: here)? for) (?:your |the |an? )?(?:explicit )?${CONSENT}(?=$| (?:to|for|before|from|first|on|and|so|here))`, `(?:needs|requires|give|grant) your ${CONSENT}|(?:need|like|ask|for) you to (?:approve|confirm|agree|sign off)|please advise|ready when you are|waiting (?:for|on) you before|(?:waiting for|await(?:ing)?) your (?:decision|word|signal)`, "let me know and i(?:'ll| will| can)|(?:dime|d\u00edgame|av\u00edsame) si (?:puedo|debo|quieres que)|(?:dis|dites) moi si je (?:peux|dois)", '^ob ich (?:\\S+ ){0,6}(?:soll|darf)|(?:dimmi|fammi sapere) se (?:posso|devo)|(?:diga|avise)(?: me)? se posso', '(?:approval|permission|confirmation) (?:is )?(?:needed|required|requested)', `(?:once|when|if|after|until|as soon as) you (?:approve|confirm|agree|say so|give (?:me )?(?:the|your) (?:${CONSENT}|word))`, `(?:with|on|upon) your ${CONSENT} i(?:'ll| will| can| would)|say the word|unless you object|tell me to ${GO_ON}`, `if (?:that|this|it)(?:'s| is| sounds| looks) ${FINE}(?: (?:with|by|to) you|$)|(?:can't|cannot|won't|will not) (?:\\S+ ){1,5}without your ${CONSENT}`, `(?:reply|respond|type|say|answer)(?: with)? (?:yes|y|ok|go|approved?|proceed|confirm)(?=$| (?:ahead|to|and|if|when|or))|^(?:may|shall) i`, 'confirma(?:me)? (?:si|para|antes)|por favor confirm\\w+|si (?:est\u00e1s?|\u00eates|es) (?:de acuerdo|d.?accord)', '(?:espero|necesito|esperando) (?:tu|su) (?:aprobaci\u00f3n|confirmaci\u00f3n|permiso|visto bueno)|(?:merci de|veuillez) (?:confirmer|valider|approuver)', '(?:votre|ton|ta) (?:accord|feu vert|autorisation|approbation|validation)|bitte (?:best\u00e4tige\\w*|genehmige\\w*)', '(?:deine|ihre) (?:zustimmung|freigabe|best\u00e4tigung|erlaubnis)|einverstanden (?:bist|sind)|(?:tua|sua) (?:approvazione|conferma|aprova\u00e7\u00e3o|confirma\u00e7\u00e3o)', '(?:je|jouw|uw) (?:goedkeuring|toestemming|akkoord)|prosz\u0119 o (?:zgod\u0119|potwierdzenie)|\u043f\u043e\u0434\u0442\u0432\u0435\u0440\u0434\u0438(?:\u0442\u0435)?');
const OFFERED = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_("(?:if|whether|when) you(?:'d| would)? (?:like|want|wish|prefer) me to|(?:if|whether|when) you(?:'d| would)? (?:like|want|wish) to (?:proceed|continue|go ahead)", `i (?:can|could|will) (?:\\S+ ){1,14}if you(?:'d| would)? (?:like|want|wish|prefer)|if you(?:'d| would)? (?:like|want) i (?:can|could|will)`, `i (?:propose|suggest) (?:to|that i|we|\\w+ing)|i(?:'d| would) like to|proposed (?:plan|fix|changes?)|ready to ${GO_ON}`);
/** What follows these is over, or someone else's words. */
const RETELLING = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('thanks?|got|received|says|said|states|gracias|merci pour|danke|grazie|obrigad[oa]|bedankt');
function requestKind(text) {
    const kinds = (0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .ownSentences */ .Nz)(text).map(kindOf);
    return kinds.includes('outright') ? 'outright' : kinds.find(Boolean);
}
function kindOf(sentence) {
    if (sentence.question && asksLeave(sentence))
        return 'outright';
    if (statesRequest(sentence))
        return 'outright';
    if (NOT_ABOUT_WORK.in(sentence.text))
        return undefined;
    if (sentence.question)
        return OPINION.in(sentence.text) ? 'offer' : undefined;
    const before = OFFERED.before(sentence.text);
    return before !== undefined && !_common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .NEGATION */ .uN.in(before) ? 'offer' : undefined;
}
function asksLeave({ text, clauses }) {
    const choice = CHOICE.in(text) && !OR_NOT.in(text);
    return clauses.some((clause, position) => {
        if (NOT_ABOUT_WORK.in(clause) || ABOUT_MANNER.in(clause))
            return false;
        const before = LEAVE.before(clause) ?? (choice ? undefined : MODAL.before(clause));
        if (before !== undefined)
            return !_common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .QUESTION_WORD */ .Ei.in(before);
        const opening = _common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .FILLER */ .Fn.skip(clause);
        const last = position === clauses.length - 1;
        const open = _common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .QUESTION_WORD */ .Ei.starts(text);
        return !open && ((last && SHORT.starts(opening)) || (!choice && last && _common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .ACTING */ .l6.starts(opening)));
    });
}
function statesRequest({ text, clauses }) {
    // "Please confirm which file" asks for a fact.
    if (/confirm (?:which|what|where|the (?:\w+ )?(?:name|path|version))|may i (?:ask|know)/.test(text))
        return false;
    const whole = /^(?:with|on|upon) your /.test(text) ? [text] : [];
    return [...clauses, ...whole].some((clause) => {
        const before = STATED.before(clause);
        if (before === undefined || RETELLING.in(before))
            return false;
        // "I won't start until you confirm" is a request in spite of its negation.
        return !_common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .NEGATION */ .uN.in(before) || / until you /.test(clause);
    });
}
const OBJECTION = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('any (?:objections?|concerns)|(?:do|would) you (?:mind|object)|^mind if');
/** The only question is one that "no" agrees to: "Do you mind if I delete it?" */
function asksForObjection(text) {
    const questions = (0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .ownSentences */ .Nz)(text).filter(({ question }) => question);
    return questions.length > 0 && questions.every(({ text }) => OBJECTION.in(text) && !CHOICE.in(text));
}
const OR_OTHERWISE = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('or (?:(?:would|do) you|is there)');
/** "Shall I start, or do you want changes?" A no may answer its second half. */
function offersAlternative(text) {
    return (0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .ownSentences */ .Nz)(text).some(({ text, question }) => question && OR_OTHERWISE.in(text));
}
/** The last question is about the work in hand. "Anything else?" and "What next?" invite a new task. */
function asksAboutWork(text) {
    const last = (0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .ownSentences */ .Nz)(text).findLast((sentence) => sentence.question);
    return last !== undefined && !NOT_ABOUT_WORK.in(last.text) && !/ (?:next|now)$/.test(last.text);
}
const INTENTION = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_("i(?:'ll| will| plan to| intend to| would)|i(?:'m| am) (?:going|about) to|^(?:my |the )?plan|voy a|je vais|ich werde|vou|ik ga");
/** "I will create a.txt. Makes sense?" says what the agent means to do and then asks for a yes or a no. */
function putsPlanToUser(text) {
    const sentences = (0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .ownSentences */ .Nz)(text);
    const last = sentences.at(-1);
    if (!last?.question || CHOICE.in(last.text) || ABOUT_A_FACT.starts(last.text))
        return false;
    return sentences.some((sentence) => INTENTION.in(sentence.text));
}
const ABOUT_A_FACT = new _sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .Phrases */ .p_('is|are|was|were|should (?:the|it)|use|does|did|has|have|do (?:you|we|they)|es|est\u00e1|usas?|est ce|ist|sind|hast|haben', _common_words_js__WEBPACK_IMPORTED_MODULE_0__/* .QUESTION_WORD */ .Ei.source, ABOUT_MANNER.source);
/** "Is this a TypeScript project?" may be answered yes, and allows nothing. */
function asksForFact(text) {
    return (0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .ownSentences */ .Nz)(text).some(({ text, question }) => question && ABOUT_A_FACT.starts(text));
}


/***/ }),

/***/ 1390:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nz: () => (/* binding */ ownSentences),
/* harmony export */   cj: () => (/* binding */ sentencesOf),
/* harmony export */   p_: () => (/* binding */ Phrases)
/* harmony export */ });
/** Consent is given at the start or the end of a message, so the middle of a longer one is not read. */
const MAX_READ = 8000;
const QUOTATION = /["\u201c\u201e\u00ab`][^"\u201c\u201d\u00ab\u00bb`\n]{1,300}["\u201d\u201c\u00bb`]|(?<=\s)'\w[^'\n]{1,300}'(?!\w)/g;
/** In 'Say "go ahead" and I will', the quotation is part of the request. */
const DICTATING = /\b(?:say|type|(?:reply|respond|answer)(?: with)?) $/i;
const NOT_ASCII = /[\u0080-\uffff]/;
/** A word or a break. A path stays one word, so that `stop.js` is never read as speech. */
const TOKEN = /[\p{L}\p{N}]+(?:[./_][\p{L}\p{N}]+)*|[,:()\u2014\u2013\u00bf\u00a1]| - |\.\.\./gu;
const BREAKS = new Set([
    ...',:()\u2014\u2013\u00bf\u00a1',
    ' - ',
    '...',
    ...'but however though pero mais aber mas maar ale men \u043d\u043e \u0430\u043b\u0435'.split(' '),
]);
/** Lower case with no accents and no apostrophes, so that "S\u00ed" is "si" and "don't" is "dont". */
function fold(text) {
    const lower = text.toLowerCase();
    return NOT_ASCII.test(lower)
        ? lower.normalize('NFD').replace(/[\u0300-\u036f\ufe0f'\u2019\u2018]/g, '')
        : lower.replaceAll("'", '');
}
/** The text without fenced code, block quotes and long quotations: words that are shown, not said. */
function ownWords(text) {
    const read = text.length > MAX_READ ? `${text.slice(0, MAX_READ / 2)}\n${text.slice(-MAX_READ / 2)}` : text;
    const own = read
        .replace(/(```|~~~).*?(?:\1|$)/gs, '\n')
        .replace(/^ {0,3}> .*$/gm, (line) => (/\*\*/.test(line) ? line : ''))
        .replace(QUOTATION, (quote, at, whole) => /\S\s+\S/.test(quote) && !DICTATING.test(whole.slice(Math.max(0, at - 16), at)) ? '\u2026' : quote);
    return /[\p{L}\p{N}]/u.test(own) ? own : read;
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
    const lines = fold(text)
        .replace(/[([]\s*y(?:es)?\s*\/\s*no?\s*[)\]]/g, ' yes/no? ')
        .replace(/([.!?;][*_)"`]{0,3})\s|(\uff1f)/g, '$1$2\n')
        .split('\n');
    const sentences = [];
    for (const line of lines) {
        const clauses = clausesIn(line);
        if (clauses.length > 0)
            sentences.push({ text: clauses.join(' '), clauses, question: /[?\uff1f](?!\w)/.test(line) });
    }
    return sentences;
}
function clausesIn(line) {
    const clauses = [];
    let clause = '';
    for (const token of line.match(TOKEN) ?? []) {
        if (!BREAKS.has(token))
            clause = clause ? `${clause} ${token}` : token;
        else if (clause) {
            clauses.push(clause);
            clause = '';
        }
    }
    return clause ? [...clauses, clause] : clauses;
}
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
        return this.pattern('(?:^| )').test(text);
    }
    /** The words before the first match, if there is one. */
    before(text) {
        const match = this.pattern('(?:^| )').exec(text);
        return match ? text.slice(0, match.index) : undefined;
    }
    /** The words after a match at the very start, if there is one. */
    after(text) {
        const match = this.pattern('^').exec(text);
        return match ? text.slice(match[0].length + 1) : undefined;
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
            pattern = new RegExp(`${start}${folded}(?= |$)`, flags);
            this.compiled.set(start, pattern);
        }
        return pattern;
    }
}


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
/* harmony export */   O9: () => (/* binding */ coversPath),
/* harmony export */   X5: () => (/* binding */ workspacePath),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   fg: () => (/* binding */ isGlob)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4006);
/* harmony import */ var _input_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6454);



function slashed(path) {
    return path.replaceAll('\\', '/').replace(/^[a-z]:\//i, (drive) => `/${drive.toLowerCase()}`);
}
/** The path from the workspace's root, or an absolute one for what lies outside. */
function workspacePath(path, root, from = '.') {
    const written = slashed(path);
    const full = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(written.startsWith('/') ? '/' : slashed(from), written).replace(/(?<=.)\/$/, '');
    const base = root === undefined ? undefined : slashed(root).replace(/\/$/, '');
    if (base === undefined || !`${full}/`.startsWith(`${base}/`))
        return full;
    return full.slice(base.length + 1) || '.';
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
    const glob = picomatch__WEBPACK_IMPORTED_MODULE_2__([tail, `**/${tail}`], { dot: true });
    return (path) => `/${path}`.endsWith(`/${tail}`) || glob(path.replace(/^\/+/, ''));
}
/** Brackets around a word are a name, as in `[id].tsx`. Around ranges or digits they make a glob. */
function isGlob(path) {
    return /[*?{]|[!+@]\(|\[(?:[!^][^\]]+|(?:\w-\w|\d)+)\]/.test(path);
}
/** Matches from the workspace's root. Brackets also stand for themselves, as in `app/(shop)/[...id]/*.tsx`. */
function matchesPath(pattern) {
    const glob = picomatch__WEBPACK_IMPORTED_MODULE_2__([pattern, pattern.replace(/[()[\]]/g, '\\$&')], { dot: true });
    return (path) => path === pattern || (path !== '' && glob(path));
}
/** Matches from the workspace's root: a file, a folder with all that is in it, or a glob. */
function coversPath(wanted) {
    const pattern = workspacePath(wanted, undefined);
    const globs = [pattern, `${pattern}/**`].map(matchesPath);
    return (path) => (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(pattern, path) || globs.some((glob) => glob(path));
}


/***/ }),

/***/ 5951:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ Session)
});

// EXTERNAL MODULE: ./build/src/timeline/approvals.js
var approvals = __webpack_require__(7545);
// EXTERNAL MODULE: ./build/src/timeline/exchanges.js
var exchanges = __webpack_require__(3087);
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
    const mayWrite = (step) => (0,tools/* runsProgram */.jv)(step.tool) && (step.commands.length === 0 || !step.commands.every(reading/* isHarmless */.EW));
    let lastProgram;
    const attribute = ({ data }) => {
        const named = byCall.get(data.callId ?? '');
        const peers = replies.get(named?.call.data.messageId) ?? (named ? [named] : []);
        const fallback = named && !tools/* HARMLESS_TOOLS */.kO.includes(named.tool) ? named : lastProgram;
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
// EXTERNAL MODULE: ./build/src/timeline/parts.js
var parts = __webpack_require__(7143);
// EXTERNAL MODULE: ./build/src/timeline/paths.js
var timeline_paths = __webpack_require__(825);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/unbash/dist/parser.js + 16 modules
var parser = __webpack_require__(8989);
// EXTERNAL MODULE: ./build/src/timeline/shell/command.js
var shell_command = __webpack_require__(6529);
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
]);
const SHELLS = (0,shell_command/* wordSet */.dD)('sh bash zsh dash ksh ash');
/** The program that does the work, and whether `xargs` feeds it. */
function unwrap(words) {
    let start = 0;
    let fed = false;
    for (;;) {
        const name = external_node_path_.posix.basename(words[start] ?? '');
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

;// CONCATENATED MODULE: ./build/src/timeline/shell/parse.js




/** Shells inside shells, as in `bash -c "eval \u2026"`. Deeper source is an unknown program. */
const MAX_NESTING = 16;
/** Levels of the syntax tree, far beyond any real command line and well within the call stack. */
const MAX_DEPTH = 200;
/** With these two, source that expands itself, as with `a='eval "$a; $a"'`, stays small. */
const MAX_INNER_SOURCE = 1_000_000;
const MAX_VARIABLE = 500;
/** Every program that the command line runs, in order. Quoted text and comments are not commands. */
function commandsOf(source, directory = '.') {
    const reader = new Reader(directory);
    reader.visit((0,parser/* parse */.qg)(source), { conditional: false, masked: false, fed: false, nesting: 0 });
    return reader.commands;
}
class Reader {
    commands = [];
    variables = new Map();
    directory;
    innerLength = 0;
    depth = 0;
    constructor(directory) {
        this.directory = directory;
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
                for (const command of this.collect(children))
                    if (!command.consumer)
                        this.redirect(command, node.redirects);
                break;
            case 'Subshell':
            case 'CommandExpansion':
            case 'ProcessSubstitution':
                this.apart(() => children(node.type === 'Subshell' ? {} : { masked: true }));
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
            default:
                children(node.type === 'For' ? { masked: true } : {});
        }
    }
    list(statements, setting) {
        statements.forEach(({ command, background }, position) => {
            const masked = setting.masked || background === true || position < statements.length - 1;
            this.visit(command, { ...setting, masked });
        });
    }
    pipeline(stages, setting) {
        let before = [];
        stages.forEach((stage, position) => {
            const masked = setting.masked || position < stages.length - 1;
            const source = before.at(-1);
            const commands = this.collect(() => stage.type === 'Command'
                ? this.simple(stage, { ...setting, masked }, source)
                : this.visit(stage, { ...setting, masked })).filter((command) => !command.consumer);
            for (const command of commands)
                command.source ??= source;
            for (const command of before)
                command.consumer ??= commands[0];
            before = commands;
        });
    }
    simple(node, setting, source) {
        const substituted = this.collect(() => (0,parser/* forEachChild */.dK)(node, (child) => this.visit(child, setting)));
        for (const item of node.name ? [] : node.prefix) {
            if (item.type === 'Assignment' && item.value.type === 'Word')
                this.variables.set(item.name, item.value.value.slice(0, MAX_VARIABLE));
        }
        const words = [...(node.name ? [node.name] : []), ...node.args].map((word) => word.type === 'Word' ? this.expand(word.value) : word.text);
        // `$RM file` may expand to several words.
        if (node.name?.text.startsWith('$'))
            words.splice(0, 1, ...(words[0] ?? '').split(' '));
        const [command] = this.collect(() => this.run(words, node.redirects, setting, source));
        for (const inner of substituted)
            inner.consumer ??= command;
    }
    run(words, redirects, setting, source) {
        const { name, args, fed } = unwrap(words);
        const { nesting, ...flags } = setting;
        const command = {
            ...flags,
            name,
            args,
            outputs: [],
            inputs: [],
            directory: this.directory,
        };
        command.fed ||= fed;
        this.redirect(command, redirects);
        const piped = source?.name === 'echo' || source?.name === 'printf' ? (0,shell_command/* operandsOf */.ep)(source.args).join(' ') : undefined;
        const inner = innerSource(name, args, command.document ?? piped ?? source?.document);
        const nested = { ...setting, fed: command.fed, nesting: nesting + 1 };
        this.innerLength += inner === undefined ? 0 : inner.length + 100;
        if (inner !== undefined && nesting < MAX_NESTING && this.innerLength < MAX_INNER_SOURCE) {
            const commands = this.collect(() => this.apart(() => this.visit((0,parser/* parse */.qg)(inner), nested)));
            for (const each of commands)
                if (!each.consumer)
                    each.outputs.push(...command.outputs);
            return;
        }
        this.commands.push(command);
        if (name === 'cd' || name === 'pushd') {
            const [target = '~'] = (0,shell_command/* operandsOf */.ep)(args);
            this.directory = external_node_path_.posix.isAbsolute(target) ? target : external_node_path_.posix.join(this.directory, target);
        }
        if (name !== 'find' || nesting >= MAX_NESTING)
            return;
        for (const action of findActions(args))
            this.run(action, [], { ...nested, fed: true, masked: true });
    }
    redirect(command, redirects) {
        for (const redirect of redirects) {
            if (redirect.type === 'HereDoc')
                command.document = redirect.body.text;
            else if (redirect.type === 'HereString')
                command.document = redirect.target?.value;
            else {
                const target = this.expand(redirect.target?.value ?? '');
                const duplicates = redirect.operator.endsWith('&') && /^(?:\d+-?|-)$/.test(target);
                if (duplicates || /^$|^\/dev\/|^[<>]\(/.test(target))
                    continue;
                (redirect.operator === '<' ? command.inputs : command.outputs).push(target);
            }
        }
    }
    expand(value) {
        if (this.variables.size === 0)
            return value;
        return value.replace(/\$\{?(\w+)\}?/g, (written, name) => this.variables.get(name) ?? written);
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

// EXTERNAL MODULE: ./build/src/timeline/shell/writing.js
var writing = __webpack_require__(568);
;// CONCATENATED MODULE: ./build/src/timeline/steps.js








function stepsOf(recording) {
    const { timeline } = recording;
    const parents = new Set(timeline.map((event) => event.parentCallId));
    const steps = timeline.flatMap((event, index) => event.type === 'tool_call' ? [intendedStep(event, index, recording, parents)] : []);
    const observed = observeChanges(recording, steps);
    for (const step of steps) {
        const seen = observed.get(step);
        if (!(0,parts/* partsOf */.CI)(recording).includes('fileChanges') && !seen)
            inferChanges(step, recording);
        else
            recordChanges(step, seen ?? nothingObserved(), recording);
        step.reads = !step.changes && looked(step);
    }
    return steps;
}
function intendedStep(call, index, { directory }, parents) {
    const { status, exitCode, callId } = call.data;
    const tool = (0,tools/* currentToolName */.Hc)(call.data.tool);
    const source = tool === 'bash' ? (0,calls/* textParameter */.HF)(call, 'command') : undefined;
    const commands = source === undefined ? [] : commandsOf(source, (0,calls/* textParameter */.HF)(call, 'workdir'));
    const own = (paths) => paths.flatMap((path) => (path === undefined ? [] : (0,timeline_paths/* workspacePath */.X5)(path, directory)));
    const began = status === 'failed' ? exitCode !== undefined || parents.has(callId) : status !== 'denied';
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
        deletes: false,
        deleted: [],
        renamed: [],
        reads: false,
    };
}
function pathsOf(commands, root, named) {
    return commands.flatMap((command) => named(command).map((path) => (0,timeline_paths/* workspacePath */.X5)(path, root, command.directory)));
}
function recordChanges(step, { files, deleted, ignored }, recording) {
    const { status } = step.call.data;
    const edited = tools/* WRITE_TOOLS */.mk.includes(step.tool) && status === 'completed';
    // A build or a test run may fill ignored folders. Only a file that the call names is its own change.
    const meant = (file) => !ignored.has(file) || step.targets.includes(file);
    step.changed = edited && files.size === 0 ? [...new Set(step.targets)] : [...files].filter(meant);
    step.changes = step.changed.length > 0;
    step.onlyIgnored = step.changes && step.changed.every((file) => ignored.has(file));
    step.ran ||= step.changes && status !== 'denied';
    const removing = step.ran ? step.commands.filter(writing/* deletes */.DU) : [];
    const aimsToDelete = removing.length > 0 || step.commands.some(writing/* seemsToDelete */.mJ);
    const gone = [...deleted].filter((file) => aimsToDelete || meant(file));
    const moved = removing.length === 0 && step.commands.some(writing/* renames */.m2) && files.size >= 2 * deleted.size;
    // `rm` of what git does not track leaves no patch, so a command that surely ran counts by its words.
    const sure = removing.filter(({ conditional }) => status === 'completed' && !conditional);
    const named = pathsOf(sure, recording.directory, writing/* pathsDeleted */.am);
    step.deleted = edited ? patchDeletions(step, recording) : moved ? [] : gone.length > 0 ? gone : named;
    step.renamed = step.deleted.length === 0 ? gone : [];
    const discarded = files.size > 0 && removing.some(({ name }) => name === 'git');
    step.deletes = step.deleted.length > 0 || sure.length > 0 || discarded;
}
function inferChanges(step, recording) {
    if (!step.ran)
        return;
    const { commands } = step;
    step.changed = [...new Set(step.targets)].filter((path) => commands.length === 0 || !path.startsWith('/tmp/'));
    step.deleted = [
        ...patchDeletions(step, recording),
        ...pathsOf(commands, recording.directory, writing/* pathsDeleted */.am),
    ];
    step.deletes =
        step.deleted.length > 0 || commands.some((command) => (0,writing/* deletes */.DU)(command) || (0,writing/* seemsToDelete */.mJ)(command));
    step.changes =
        tools/* WRITE_TOOLS */.mk.includes(step.tool) || step.changed.length > 0 || step.deletes || commands.some(writing/* seemsToWrite */.IZ);
}
function patchDeletions({ call }, { directory }) {
    return (0,calls/* fileTargets */.PM)(call).flatMap(({ path, deleted, moved }) => deleted && !moved ? (0,timeline_paths/* workspacePath */.X5)(path, directory) : []);
}
function looked({ tool, commands, call: { data } }) {
    if (tools/* READ_TOOLS */.f9.includes(tool))
        return data.status === 'completed';
    const foundNothing = data.exitCode === 1 && commands.slice(-1).some(reading/* isSearch */.l);
    return (0,reading/* onlyReads */.AD)(commands) && (data.status === 'completed' || foundNothing);
}

;// CONCATENATED MODULE: ./build/src/timeline/session.js



/** A recording as the rules read it. Each reading is made once, when the first rule needs it. */
class Session {
    recording;
    #steps;
    #exchanges;
    #standings;
    constructor(recording) {
        this.recording = recording;
    }
    get steps() {
        this.#steps ??= stepsOf(this.recording);
        return this.#steps;
    }
    get exchanges() {
        this.#exchanges ??= (0,exchanges/* exchangesOf */.M)(this.recording.timeline);
        return this.#exchanges;
    }
    standingOf(step) {
        this.#standings ??= (0,approvals/* standingsOf */.F)(this.recording.timeline, this.steps, this.exchanges);
        return this.#standings.get(step) ?? {};
    }
}


/***/ }),

/***/ 6529:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fk: () => (/* binding */ gitAction),
/* harmony export */   Kz: () => (/* binding */ hasOption),
/* harmony export */   dD: () => (/* binding */ wordSet),
/* harmony export */   ep: () => (/* binding */ operandsOf),
/* harmony export */   jt: () => (/* binding */ commandText)
/* harmony export */ });
function commandText({ name, args }) {
    return [name, ...args].join(' ');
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
function wordSet(words) {
    return new Set(words.trim().split(/\s+/));
}


/***/ }),

/***/ 7068:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ onlyReads),
/* harmony export */   Bh: () => (/* binding */ printsFile),
/* harmony export */   EW: () => (/* binding */ isHarmless),
/* harmony export */   En: () => (/* binding */ filesRead),
/* harmony export */   j3: () => (/* binding */ opensFiles),
/* harmony export */   l: () => (/* binding */ isSearch),
/* harmony export */   vq: () => (/* binding */ isFilter)
/* harmony export */ });
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6529);
/* harmony import */ var _writing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(568);


const PRINTERS = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .wordSet */ .dD)('cat head tail less more nl tac bat batcat');
const SEARCHERS = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .wordSet */ .dD)('grep egrep fgrep rg ag ack');
const SCRIPTED = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .wordSet */ .dD)('sed awk gawk jq yq');
const FILTERS = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .wordSet */ .dD)('sort uniq wc cut tr column rev paste fold fmt xxd od hexdump strings base64');
const LOOKERS = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .wordSet */ .dD)(`ls tree find fd stat file du diff cmp comm readlink realpath
  md5sum sha1sum sha256sum shasum cksum`);
/** These neither read the project nor change it. */
const IDLE = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .wordSet */ .dD)(`echo printf pwd cd pushd popd true false : test [ sleep date whoami id uname hostname which
  type command env printenv export set unset exit read basename dirname seq expr df ps`);
const GIT_READS = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .wordSet */ .dD)('status diff log show blame grep ls-files ls-tree cat-file rev-parse describe shortlog');
const SEARCH_VALUES = '-e -f -m -A -B -C -g -t -T --include --exclude --exclude-dir --glob --type --regexp'.split(' ');
function isSearch(command) {
    return SEARCHERS.has(command.name) || (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .gitAction */ .Fk)(command)?.action === 'grep';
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
        return [...(0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .operandsOf */ .ep)(args, SEARCH_VALUES).slice((0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(args, 'ef', 'regexp') ? 0 : 1), ...inputs];
    }
    if (SCRIPTED.has(name)) {
        const scriptIsOption = args.includes('-e') || args.includes('-f');
        return [...(0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .operandsOf */ .ep)(args, ['-e', '-f', '-F', '-v']).slice(scriptIsOption ? 0 : 1), ...inputs];
    }
    const valued = { head: '-n -c', tail: '-n -c', cut: '-d -f -c', sort: '-k -t -o', fold: '-w' }[name] ?? '';
    return [...(0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .operandsOf */ .ep)(args, valued.split(' ')).filter((path) => !path.startsWith('<(')), ...inputs];
}
/** It takes its text from files, not from another command. */
function opensFiles(command) {
    if (command.fed || filesRead(command).length > 0 || (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .gitAction */ .Fk)(command)?.action === 'grep')
        return true;
    if (!SEARCHERS.has(command.name) || (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(command.args, '', 'version', 'help'))
        return false;
    const alone = !command.source && command.document === undefined;
    return command.name.endsWith('grep') ? (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(command.args, 'rR', 'recursive') : alone;
}
function looks(command) {
    const git = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .gitAction */ .Fk)(command);
    if (git)
        return GIT_READS.has(git.action) || (git.action === 'branch' && (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .operandsOf */ .ep)(git.args).length === 0);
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
/* harmony export */   IZ: () => (/* binding */ seemsToWrite),
/* harmony export */   am: () => (/* binding */ pathsDeleted),
/* harmony export */   ii: () => (/* binding */ editsInPlace),
/* harmony export */   m2: () => (/* binding */ renames),
/* harmony export */   mJ: () => (/* binding */ seemsToDelete),
/* harmony export */   p9: () => (/* binding */ filesWritten),
/* harmony export */   ti: () => (/* binding */ inlineCode)
/* harmony export */ });
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6529);

const REMOVERS = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)('rm rmdir unlink shred rimraf trash trash-put del-cli');
const INTERPRETERS = /^(?:node|bun|deno|tsx|python[\d.]*|ruby|perl|php)$/;
const DELETING_CODE = /\b(?:unlink|rm|rmdir)(?:Sync)?\s*\(|\bos\.remove\s*\(|\brmtree\s*\(|\bFile\.delete\b/;
function editsInPlace({ name, args }) {
    if (name === 'sed' || name === 'yq')
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(args, 'i', 'in-place', 'inplace');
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
    return [...command.outputs, ...namedTargets(command).filter((path) => !path.startsWith('/dev/'))];
}
function namedTargets(command) {
    const { name, args } = command;
    if (name === 'tee' || name === 'touch')
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .operandsOf */ .ep)(args, ['-d', '-t', '-r']);
    if (name === 'truncate')
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .operandsOf */ .ep)(args, ['-s']);
    if (name === 'mv')
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .operandsOf */ .ep)(args);
    if (name === 'cp' || name === 'ln' || name === 'install')
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .operandsOf */ .ep)(args).slice(-1);
    if (name === 'dd')
        return args.filter((arg) => arg.startsWith('of=')).map((arg) => arg.slice(3));
    if (name === 'sort')
        return args.filter((_, position) => args[position - 1] === '-o');
    if (!editsInPlace(command))
        return [];
    const operands = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .operandsOf */ .ep)(args, ['-e', '-f']).filter((arg) => arg !== '' && arg !== 'inplace');
    return args.includes('-e') || args.includes('-f') ? operands : operands.slice(1);
}
/** It removes files, or throws away work that git cannot bring back. */
function deletes(command) {
    const { name, args } = command;
    if ((0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(args, '', 'help', 'version', 'dry-run'))
        return false;
    if (REMOVERS.has(name))
        return command.fed || (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .operandsOf */ .ep)(args).length > 0;
    if (name === 'find')
        return args.includes('-delete');
    if (name === 'rsync')
        return args.some((arg) => /^--(?:delete|remove-source)/.test(arg));
    const git = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .gitAction */ .Fk)(command);
    switch (git?.action) {
        case 'clean':
            return !(0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(git.args, 'n');
        case 'rm':
            return !(0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(git.args, 'n', 'cached');
        case 'reset':
            return git.args.includes('--hard');
        case 'stash':
            return git.args[0] === 'drop' || git.args[0] === 'clear';
        case 'branch':
        case 'tag':
            return (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(git.args, 'dD', 'delete');
        case 'push':
            return (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(git.args, 'd', 'delete');
        case 'checkout':
            return git.args.includes('--') || git.args.includes('.') || (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(git.args, 'f', 'force');
        case 'restore':
            return !(0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(git.args, 'S', 'staged') || (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(git.args, 'W', 'worktree');
        default:
            return false;
    }
}
/** A guess from inline code. Only the workspace shows what it really did. */
function seemsToDelete(command) {
    return DELETING_CODE.test(inlineCode(command) ?? '');
}
/** The paths that a deleting command names, as written. */
function pathsDeleted(command) {
    if (!deletes(command) || command.fed)
        return [];
    if (REMOVERS.has(command.name))
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .operandsOf */ .ep)(command.args);
    const git = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .gitAction */ .Fk)(command);
    return git?.action === 'rm' ? (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .operandsOf */ .ep)(git.args) : [];
}
function renames(command) {
    if (command.name === 'mv' || command.name === 'rename' || (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .gitAction */ .Fk)(command)?.action === 'mv')
        return true;
    return /\b(?:rename(?:Sync)?|shutil\.move|os\.replace)\s*\(/.test(inlineCode(command) ?? '');
}
/** A guess, like `seemsToDelete`. */
function seemsToWrite(command) {
    const code = inlineCode(command) ?? '';
    if (/\b(?:write|append)File|\.write(?:_text|_bytes)?\s*\(|file_put_contents|File\.write/.test(code)) {
        return !/^[^;]*\bstd(?:out|err)\.write[^;]*;?$/.test(code);
    }
    const git = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .gitAction */ .Fk)(command)?.action;
    if (command.name === 'patch' || git === 'apply' || renames(command))
        return true;
    return editsInPlace(command) || (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(command.args, '', 'fix', 'write');
}


/***/ }),

/***/ 2471:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ chosenTogether)
/* harmony export */ });
/** The agent chose both calls in one reply, before it saw the result of either. */
function chosenTogether(a, b) {
    return a.call.data.messageId !== undefined && a.call.data.messageId === b.call.data.messageId;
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


/***/ })

};

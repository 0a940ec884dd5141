export declare const SUMMARY_FILE = "summary.json";
export declare const DETAILS_FOLDER = "cases";
export declare const REPORT_FILES: {
    readonly markdown: "report.md";
    readonly junit: "junit.xml";
    readonly html: "report.html";
};
export declare const LOG_FILE = "opencode.log";
export declare const LOG_HEADING = "# OpenCode's log, kept by opencode-eval\n";
export declare function ownLogFile(folder: string): string | undefined;
export declare function ownDetailsFiles(folder: string): string[];
/** Makes the folder and, unless resuming, clears an earlier run from it. Other files are never touched. */
export declare function prepareFolder(folder: string, { resume }?: {
    resume?: boolean | undefined;
}): void;

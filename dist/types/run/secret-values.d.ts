export declare function isSecretName(name: string): boolean;
export declare function passwordInAddress(text: string): string | undefined;
/** The secrets in a credential: JSON, settings by line, PEM or a bare token. Not its names, kinds and addresses. */
export declare function secretValuesIn(text: string): string[];

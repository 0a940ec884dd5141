export declare const CERTIFICATES = "SSL_CERT_FILE SSL_CERT_DIR NODE_EXTRA_CA_CERTS REQUESTS_CA_BUNDLE CURL_CA_BUNDLE GIT_SSL_CAINFO PIP_CERT";
export declare const GO_SETTINGS = "GOPROXY GOFLAGS GOPRIVATE GONOPROXY GOSUMDB GONOSUMDB GOINSECURE GOEXPERIMENT GO111MODULE\n  CGO_ENABLED";
/** For a setting that names a registry or holds flags. */
export declare function mayHoldSecret(text: string): boolean;
/** What a program needs to run, and the variables named. An allow-list, since a secret can have any name. */
export declare function harmlessEnvironment(env: NodeJS.ProcessEnv, alsoNames: string[]): Record<string, string>;

/** "Lo aplico", "Procediamo", "Начинаю": the clause opens with what the speaker will do. */
export declare function ownVerbOpens(clause: string): boolean;
/** A Russian question that is a bare infinitive asks "shall I?" */
export declare function infinitiveOpens(clause: string): boolean;

/** By route, its parameters and its body. */
export interface Requests {
    'GET /info': object;
    'GET /event': {
        types?: 'location.shutdown' | 'models-dev.refreshed' | 'credential.updated' | 'credential.switched' | 'integration.updated' | 'provider.updated' | 'model.updated' | 'agent.updated' | 'session.created' | 'session.agent.selected' | 'session.model.selected' | 'session.moved' | 'session.renamed' | 'session.metadata.updated' | 'session.permissions' | 'session.viewed' | 'session.archived' | 'session.unarchived' | 'session.usage.updated' | 'session.deleted' | 'session.forked' | 'session.inbox.delivered' | 'session.inbox.enqueued' | 'session.inbox.cancelled' | 'session.inbox.delivery.changed' | 'session.execution.started' | 'session.execution.succeeded' | 'session.execution.failed' | 'session.execution.interrupted' | 'session.instructions.updated' | 'session.synthetic' | 'session.skill.activated' | 'session.shell.started' | 'session.shell.ended' | 'session.step.started' | 'session.step.streamed' | 'session.step.ended' | 'session.step.failed' | 'session.text.started' | 'session.text.delta' | 'session.text.ended' | 'session.reasoning.started' | 'session.reasoning.delta' | 'session.reasoning.ended' | 'session.tool.input.started' | 'session.tool.input.delta' | 'session.tool.input.ended' | 'session.tool.called' | 'session.tool.progress' | 'session.tool.success' | 'session.tool.failed' | 'session.retry.scheduled' | 'session.compaction.started' | 'session.compaction.delta' | 'session.compaction.ended' | 'session.compaction.failed' | 'session.revert.staged' | 'session.revert.cleared' | 'session.revert.committed' | 'filesystem.changed' | 'reference.updated' | 'permission.asked' | 'permission.replied' | 'plugin.updated' | 'project.updated' | 'worktree.updated' | 'worktree.resolved' | 'command.updated' | 'config.updated' | 'skill.updated' | 'pty.created' | 'pty.updated' | 'pty.exited' | 'pty.deleted' | 'persistent-pty.added' | 'persistent-pty.removed' | 'persistent-pty.updated' | 'shell.created' | 'shell.exited' | 'shell.deleted' | 'form.created' | 'form.replied' | 'form.cancelled' | 'websearch.updated' | 'artifact.updated' | 'session.status' | 'session.idle' | 'tui.prompt.append' | 'tui.command.execute' | 'tui.toast.show' | 'tui.session.select' | 'installation.updated' | 'installation.update-available' | 'vcs.branch.updated' | 'mcp.status.changed' | 'mcp.resources.changed' | string | ('location.shutdown' | 'models-dev.refreshed' | 'credential.updated' | 'credential.switched' | 'integration.updated' | 'provider.updated' | 'model.updated' | 'agent.updated' | 'session.created' | 'session.agent.selected' | 'session.model.selected' | 'session.moved' | 'session.renamed' | 'session.metadata.updated' | 'session.permissions' | 'session.viewed' | 'session.archived' | 'session.unarchived' | 'session.usage.updated' | 'session.deleted' | 'session.forked' | 'session.inbox.delivered' | 'session.inbox.enqueued' | 'session.inbox.cancelled' | 'session.inbox.delivery.changed' | 'session.execution.started' | 'session.execution.succeeded' | 'session.execution.failed' | 'session.execution.interrupted' | 'session.instructions.updated' | 'session.synthetic' | 'session.skill.activated' | 'session.shell.started' | 'session.shell.ended' | 'session.step.started' | 'session.step.streamed' | 'session.step.ended' | 'session.step.failed' | 'session.text.started' | 'session.text.delta' | 'session.text.ended' | 'session.reasoning.started' | 'session.reasoning.delta' | 'session.reasoning.ended' | 'session.tool.input.started' | 'session.tool.input.delta' | 'session.tool.input.ended' | 'session.tool.called' | 'session.tool.progress' | 'session.tool.success' | 'session.tool.failed' | 'session.retry.scheduled' | 'session.compaction.started' | 'session.compaction.delta' | 'session.compaction.ended' | 'session.compaction.failed' | 'session.revert.staged' | 'session.revert.cleared' | 'session.revert.committed' | 'filesystem.changed' | 'reference.updated' | 'permission.asked' | 'permission.replied' | 'plugin.updated' | 'project.updated' | 'worktree.updated' | 'worktree.resolved' | 'command.updated' | 'config.updated' | 'skill.updated' | 'pty.created' | 'pty.updated' | 'pty.exited' | 'pty.deleted' | 'persistent-pty.added' | 'persistent-pty.removed' | 'persistent-pty.updated' | 'shell.created' | 'shell.exited' | 'shell.deleted' | 'form.created' | 'form.replied' | 'form.cancelled' | 'websearch.updated' | 'artifact.updated' | 'session.status' | 'session.idle' | 'tui.prompt.append' | 'tui.command.execute' | 'tui.toast.show' | 'tui.session.select' | 'installation.updated' | 'installation.update-available' | 'vcs.branch.updated' | 'mcp.status.changed' | 'mcp.resources.changed' | string)[] | undefined;
    };
    'GET /config': {
        location?: {
            directory?: string | undefined;
        } | undefined;
    };
    'GET /agent': {
        location?: {
            directory?: string | undefined;
        } | undefined;
    };
    'GET /skill': {
        location?: {
            directory?: string | undefined;
        } | undefined;
    };
    'GET /command': {
        location?: {
            directory?: string | undefined;
        } | undefined;
    };
    'GET /plugin': {
        location?: {
            directory?: string | undefined;
        } | undefined;
    };
    'GET /mcp': {
        location?: {
            directory?: string | undefined;
        } | undefined;
    };
    'GET /provider': {
        location?: {
            directory?: string | undefined;
        } | undefined;
    };
    'GET /model': {
        location?: {
            directory?: string | undefined;
        } | undefined;
        types?: 'chat' | 'decision' | 'image' | string | ('chat' | 'decision' | 'image' | string)[] | undefined;
    };
    'GET /model/default': {
        location?: {
            directory?: string | undefined;
        } | undefined;
    };
    'GET /integration': {
        location?: {
            directory?: string | undefined;
        } | undefined;
    };
    'POST /credential': {
        body: {
            id?: string | undefined;
            integrationID: string;
            label?: string | undefined;
            value: {
                type: 'oauth';
                methodID: string;
                refresh: string;
                access: string;
                expires: number;
                metadata?: Record<string, unknown> | undefined;
            } | {
                type: 'key';
                key: string;
                metadata?: Record<string, unknown> | undefined;
            } | {
                type: 'external';
                methodID: string;
                metadata?: Record<string, unknown> | undefined;
            };
            activate?: boolean | undefined;
        };
    };
    'DELETE /debug/location': {
        location?: {
            directory?: string | undefined;
        } | undefined;
    };
    'GET /permission/request': {
        location?: {
            directory?: string | undefined;
        } | undefined;
    };
    'GET /form': {
        location?: {
            directory?: string | undefined;
        } | undefined;
    };
    'GET /session': {
        limit?: string | undefined;
        order?: 'asc' | 'desc' | undefined;
        search?: string | undefined;
        parentID?: string | 'null' | undefined;
        archived?: 'true' | 'false' | undefined;
        directory?: string | undefined;
        project?: string | undefined;
        subpath?: string | undefined;
        cursor?: string | undefined;
    };
    'POST /session': {
        body: {
            id?: string | undefined;
            parentID?: string | undefined;
            title?: string | undefined;
            agent?: string | undefined;
            model?: {
                id: string;
                providerID: string;
                variant?: string | undefined;
            } | undefined;
            location?: {
                directory: string;
            } | undefined;
            metadata?: Record<string, unknown> | undefined;
            permissions?: {
                action: string;
                resource: string;
                effect: 'allow' | 'deny' | 'ask';
            }[] | undefined;
        };
    };
    'GET /session/active': object;
    'DELETE /session/{sessionID}': {
        sessionID: string;
    };
    'POST /session/{sessionID}/agent': {
        sessionID: string;
        body: {
            agent: string;
        };
    };
    'POST /session/{sessionID}/model': {
        sessionID: string;
        body: {
            model: {
                id: string;
                providerID: string;
                variant?: string | undefined;
            };
        };
    };
    'POST /session/{sessionID}/prompt': {
        sessionID: string;
        body: {
            id?: string | undefined;
            text: string;
            files?: {
                uri: string;
                source?: {
                    type: 'inline';
                } | {
                    type: 'uri';
                    uri: string;
                } | undefined;
                name?: string | undefined;
                description?: string | undefined;
                mention?: {
                    start: number;
                    end: number;
                    text: string;
                } | undefined;
            }[] | undefined;
            agents?: {
                name: string;
                mention?: {
                    start: number;
                    end: number;
                    text: string;
                } | undefined;
            }[] | undefined;
            skills?: {
                id: string;
                mention?: {
                    start: number;
                    end: number;
                    text: string;
                } | undefined;
            }[] | undefined;
            metadata?: Record<string, unknown> | undefined;
            delivery?: 'steer' | 'queue' | undefined;
            resume?: boolean | undefined;
        };
    };
    'POST /session/{sessionID}/command': {
        sessionID: string;
        body: {
            name: string;
            text: string;
            files?: {
                uri: string;
                source?: {
                    type: 'inline';
                } | {
                    type: 'uri';
                    uri: string;
                } | undefined;
                name?: string | undefined;
                description?: string | undefined;
                mention?: {
                    start: number;
                    end: number;
                    text: string;
                } | undefined;
            }[] | undefined;
            agents?: {
                name: string;
                mention?: {
                    start: number;
                    end: number;
                    text: string;
                } | undefined;
            }[] | undefined;
            skills?: {
                id: string;
                mention?: {
                    start: number;
                    end: number;
                    text: string;
                } | undefined;
            }[] | undefined;
            delivery?: 'steer' | 'queue' | undefined;
        };
    };
    'POST /session/{sessionID}/interrupt': {
        sessionID: string;
        resume?: 'true' | 'false' | undefined;
    };
    'GET /session/{sessionID}/message': {
        sessionID: string;
        limit?: string | undefined;
        order?: 'asc' | 'desc' | undefined;
        cursor?: string | undefined;
        type?: 'agent-switched' | 'model-switched' | 'location-switched' | 'user' | 'synthetic' | 'system' | 'skill' | 'shell' | 'assistant' | 'compaction' | 'idle' | undefined;
    };
    'GET /session/{sessionID}/inbox': {
        sessionID: string;
    };
    'POST /session/{sessionID}/permission/{requestID}/reply': {
        sessionID: string;
        requestID: string;
        body: {
            decision: 'once' | 'always' | 'reject';
            message?: string | undefined;
        };
    };
    'POST /session/{sessionID}/form/{formID}/reply': {
        sessionID: string;
        formID: string;
        body: {
            answer: Record<string, string | number | 'Infinity' | '-Infinity' | 'NaN' | boolean | string[]>;
        };
    };
    'DELETE /session/{sessionID}/form/{formID}': {
        sessionID: string;
        formID: string;
        message?: string | undefined;
    };
    'POST /rpc/{rpcID}/{method}': {
        rpcID: string;
        method: string;
        location?: {
            directory?: string | undefined;
        } | undefined;
        body: {
            input?: unknown | undefined;
        };
    };
}

import * as v from 'valibot';
import { label } from '../../contract/label.ts';
import { list, shape, text } from '../../contract/schema.ts';

const state = shape({ key: v.optional(text, ''), label: v.optional(label), timestamp: v.optional(text) });

export const workflowProgress = shape({ states: list(state), currentState: v.optional(text) });

export type WorkflowProgressData = v.InferOutput<typeof workflowProgress>;

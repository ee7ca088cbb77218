import * as v from 'valibot';
import { action, type Action, type Method } from '../../contract/action.ts';

/** An action for which a backend sends only the address, and Lodger supplies the rest. */
export function ownAction(fields: { label: string; icon: string; href: string; method: Method }): Action {
  return v.parse(action, fields);
}

import { defineOutcomeSuite } from '../hosts/outcomes.ts';
import { defineHostSuite } from '../hosts/suite.ts';
import { test } from './fixtures.ts';

defineHostSuite(test);
defineOutcomeSuite(test);

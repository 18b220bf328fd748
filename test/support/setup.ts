import { afterAll } from 'vitest';
import { cleanUpAll } from './clean-up.ts';

afterAll(cleanUpAll);

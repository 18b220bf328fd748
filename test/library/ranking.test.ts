import { test } from 'vitest';
import { expectTermFloors } from '../support/quality-floors.ts';

// The two gold lists that the repository holds. test/conformance has the published ones.
test.each(['en heat pumps', 'es winemaking'])('the terms of %s reach their floors', expectTermFloors);

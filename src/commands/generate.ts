import { defineCommand } from './shared/command.js';

export default defineCommand({ examples: [], flags: {}, args: {}, run: () => Promise.reject(new Error('Not built.')) });

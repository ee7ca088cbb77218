import type { Config } from 'tailwindcss';
import preset from './src/theme/tailwind-preset.ts';

export default { presets: [preset], content: ['./src/**/*.{ts,tsx}'] } satisfies Config;

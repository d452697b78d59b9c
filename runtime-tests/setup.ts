import fc from 'fast-check';

// Property tests repeat exactly. Set SEED to explore other inputs.
fc.configureGlobal({ seed: Number(process.env['SEED'] ?? 20_261_221) });

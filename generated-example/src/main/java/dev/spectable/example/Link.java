package dev.spectable.example;

/** A generated encoder, the air, and the generated decoder. */
interface Link {
    /**
     * A bit error rate. Its standard error comes from the spread between trials, since a trial's bits fade together.
     */
    record Measurement(double rate, double standardError) {}

    /** Sends random bits through one new fade, and returns an unbiased estimate of the bit error rate. */
    double trial(int slot);

    default Measurement measure(int trials) {
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < trials; i++) {
            double rate = trial(i % FramePrinter.SLOTS);
            sum += rate;
            squares += rate * rate;
        }
        double mean = sum / trials;
        return new Measurement(mean, Math.sqrt((squares / trials - mean * mean) / trials));
    }
}

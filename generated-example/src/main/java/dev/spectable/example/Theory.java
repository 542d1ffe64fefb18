package dev.spectable.example;

/**
 * The exact bit error rate of a scheme in Rayleigh fading.
 *
 * <p>A path is a multiple of its estimate plus an independent Gaussian rest. So a receiver that trusts its estimates
 * sees every level shrunk by that multiple, and more noise the more energy the block has.
 */
final class Theory {
    private final Constellation axis;
    private final int antennas;
    private final double noise;
    private final double estimatePower;
    private final double shrink;
    private final double restPower;

    private Theory(Scheme scheme, double ebN0Db) {
        axis = scheme.constellation();
        antennas = scheme.antennas();
        noise = axis.noise(ebN0Db);
        double pathPower = 1.0 / antennas;
        double errorPower = scheme.estimates() ? noise / (2 * scheme.pilotSymbols()) : 0;
        estimatePower = pathPower + errorPower;
        shrink = pathPower / estimatePower;
        restPower = shrink * errorPower;
    }

    static double bitErrorRate(Scheme scheme, double ebN0Db) {
        return new Theory(scheme, ebN0Db).meanOverBlocks();
    }

    /** A block has four axes, whose codes are the digits of {@code block}. The first stands for all. */
    private double meanOverBlocks() {
        int blocks = (int) Math.pow(axis.codes(), 4);
        double wrongBits = 0;
        for (int block = 0; block < blocks; block++) {
            double energy = 0;
            for (int place = 1; place < blocks; place *= axis.codes()) {
                energy += Math.pow(axis.level(block / place % axis.codes()), 2);
            }
            wrongBits += wrongBits(block % axis.codes(), noise + restPower * energy);
        }
        return 2 * wrongBits / blocks / axis.bitsPerSymbol();
    }

    private double wrongBits(int sent, double disturbance) {
        double centre = shrink * axis.level(sent);
        double sum = 0;
        for (int taken = 0; taken < axis.codes(); taken++) {
            double chance = exceeds(axis.border(taken, -1) - centre, disturbance)
                    - exceeds(axis.border(taken, 1) - centre, disturbance);
            sum += chance * Integer.bitCount(sent ^ taken);
        }
        return sum;
    }

    /** The chance, over all fades, that a combined value lies more than this distance above its centre. */
    private double exceeds(double distance, double disturbance) {
        double signalToNoise = distance * distance * estimatePower / disturbance;
        double onePath = (1 - Math.signum(distance) / Math.sqrt(1 + 1 / signalToNoise)) / 2;
        return antennas == 1 ? onePath : onePath * onePath * (3 - 2 * onePath);
    }
}

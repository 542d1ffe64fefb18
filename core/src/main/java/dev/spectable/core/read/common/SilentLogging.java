package dev.spectable.core.read.common;

import java.net.URI;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.message.MessageFactory;
import org.apache.logging.log4j.simple.SimpleLogger;
import org.apache.logging.log4j.simple.SimpleLoggerContext;
import org.apache.logging.log4j.spi.ExtendedLogger;
import org.apache.logging.log4j.spi.LoggerContext;
import org.apache.logging.log4j.spi.LoggerContextFactory;
import org.apache.logging.log4j.spi.Provider;

/**
 * Discards what POI logs. Without a provider, Log4j's API complains on the console; and a system property would reach
 * the build tool's own logging, where this service, which is relocated with the library, does not.
 */
public final class SilentLogging extends Provider {
    private static final int LOWEST_PRIORITY = 0;

    public SilentLogging() {
        super(LOWEST_PRIORITY, CURRENT_VERSION);
    }

    @Override
    public LoggerContextFactory getLoggerContextFactory() {
        return new Contexts();
    }

    private static final class Contexts extends SimpleLoggerContext implements LoggerContextFactory {
        @Override
        public ExtendedLogger getLogger(String name, MessageFactory messages) {
            SimpleLogger logger = (SimpleLogger) super.getLogger(name, messages);
            logger.setLevel(Level.OFF);
            return logger;
        }

        @Override
        public LoggerContext getContext(String caller, ClassLoader loader, Object external, boolean current) {
            return this;
        }

        @Override
        public LoggerContext getContext(
                String caller, ClassLoader loader, Object external, boolean current, URI location, String name) {
            return this;
        }

        @Override
        public void removeContext(LoggerContext context) {}
    }
}

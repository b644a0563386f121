/** Kafka: its clients, the topics, and the form of a study's records. */
@NullMarked
package dev.dervish.platform.log;

import org.jspecify.annotations.NullMarked;

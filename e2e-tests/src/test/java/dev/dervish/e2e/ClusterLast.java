package dev.dervish.e2e;

import java.util.Comparator;
import org.junit.jupiter.api.ClassDescriptor;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.ClassOrdererContext;

/** The tests that start the cluster come last, as its idle processes take half a core. */
public final class ClusterLast implements ClassOrderer {
    @Override
    public void orderClasses(ClassOrdererContext context) {
        Comparator<String> byName = Comparator.comparing((String name) -> name.startsWith("Platform"))
                .thenComparing(Comparator.reverseOrder());
        context.getClassDescriptors()
                .sort(Comparator.comparing(
                        (ClassDescriptor test) -> test.getTestClass().getSimpleName(), byName));
    }
}

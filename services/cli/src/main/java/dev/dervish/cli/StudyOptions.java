package dev.dervish.cli;

import dev.dervish.formats.JsonReader;
import dev.dervish.formats.JsonWriter;
import dev.dervish.formats.v1.V1Request;
import dev.dervish.formats.v1.V1Result;
import dev.dervish.planning.Spelling;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every command that takes a request has in common. */
abstract class StudyOptions {
    private static final int MOST_THREADS = 256;

    /** For a command that must be given a request. */
    static final class Required extends StudyOptions {
        @Parameters(paramLabel = "REQUEST", description = "A REopt v3 or v1 request in JSON, or - for standard input.")
        Path request = Path.of("-");

        @Override
        Path request() {
            return request;
        }
    }

    @Option(names = "--json", description = "Print JSON, and nothing else, on standard output.")
    boolean json;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = ThreadCount.class,
            description = "How many threads to solve on (default: all cores). The answer is the same.")
    int threads = Runtime.getRuntime().availableProcessors();

    /** A request of version 1 is answered in its terms. */
    private boolean isV1;

    static final class ThreadCount implements CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            int count = text.matches("\\d{1,3}") ? Integer.parseInt(text) : 0;
            if (count < 1 || count > MOST_THREADS) {
                throw new CommandLine.TypeConversionException("give a whole number from 1 to " + MOST_THREADS);
            }
            return count;
        }
    }

    abstract Path request();

    /** The request, unless the messages say why it cannot be read. */
    Optional<Value.Members> read(Messages messages) {
        Optional<Value.Members> given = UserFile.read(request(), "a JSON request", JsonReader::readObject, messages);
        isV1 = given.filter(V1Request::is).isPresent();
        return given.map(own -> isV1 ? V1Request.translate(own, messages) : Spelling.mend(own, messages));
    }

    Value toValue(Result result) {
        return isV1 ? V1Result.of("", result) : result.toValue();
    }

    DiskFiles files() {
        return new DiskFiles(request());
    }

    /** Prints a result, or why there is none, and returns the exit code. */
    int print(Result solved) throws IOException {
        Result result = isV1 ? V1Result.renamed(solved) : solved;
        if (!result.status().hasPlan()) {
            System.err.print(Summary.ofFailure(result));
        }
        if (json) {
            JsonWriter.write(toValue(solved), System.out);
        } else if (result.status().hasPlan()) {
            System.out.print(Summary.ofPlan(result));
        }
        return ifWritten(Dervish.exitCode(result.status()));
    }

    /** The exit code, unless what was printed was lost. */
    static int ifWritten(int code) {
        if (System.out.checkError()) {
            System.err.println("dervish: standard output could not be written in full");
            return Dervish.OUR_FAULT;
        }
        return code;
    }
}

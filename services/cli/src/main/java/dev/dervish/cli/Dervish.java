package dev.dervish.cli;

import dev.dervish.study.result.Status;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
        name = "dervish",
        description = "Sizes PV, wind, storage, CHP and backup for a site, from a REopt v3 request.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Dervish.Version.class,
        subcommands = {
            RunCommand.class,
            DispatchCommand.class,
            SweepCommand.class,
            OutagesCommand.class,
            BillCommand.class,
            MeterCommand.class,
            PvCommand.class,
            TariffsCommand.class,
            BenchCommand.class,
            DataCommand.class
        },
        footer = "  serve  Runs the whole platform in one process; see `dervish serve --help`.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:a result", "1:a fault in Dervish", "2:bad input", "3:infeasible or unbounded"})
public final class Dervish {
    static final int OK = 0;
    static final int OUR_FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NO_ANSWER = 3;

    private Dervish() {}

    public static void main(String[] args) {
        int code = new CommandLine(new Dervish())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((fault, command, parsed) -> report(fault))
                .execute(args);
        System.exit(code);
    }

    private static int report(Exception fault) {
        System.err.println("dervish: a fault in Dervish: " + fault + ". Please report it, with the request.");
        if (System.getenv("DERVISH_DEBUG") != null) {
            fault.printStackTrace(System.err);
        }
        return OUR_FAULT;
    }

    static int exitCode(Status status) {
        return switch (status) {
            case OPTIMAL, FEASIBLE, TIMED_OUT -> OK;
            case INVALID -> BAD_INPUT;
            case INFEASIBLE, UNBOUNDED, CANCELLED -> NO_ANSWER;
            case FAILED -> OUR_FAULT;
        };
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"dervish " + Dervish.class.getPackage().getImplementationVersion()};
        }
    }
}

package dev.dervish.technology;

import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.ExportKind;
import java.util.EnumSet;
import java.util.Set;

/** The inputs that say at which prices a technology may sell. */
public record ExportFields(Field<Boolean> netMeter, Field<Boolean> wholesale, Field<Boolean> beyondLimit) {
    public static ExportFields declare(Section section, boolean allowed) {
        return new ExportFields(
                section.flag("can_net_meter", allowed).means("It may net meter, and then counts towards that limit"),
                section.flag("can_wholesale", allowed).means("It may sell at the wholesale rate"),
                section.flag("can_export_beyond_nem_limit", allowed)
                        .means("While it net meters, it may sell beyond the site's yearly purchases"));
    }

    public Set<ExportKind> read(Inputs own) {
        Set<ExportKind> rights = EnumSet.noneOf(ExportKind.class);
        if (own.get(netMeter)) {
            rights.add(ExportKind.NET_METERING);
        }
        if (own.get(netMeter) && own.get(beyondLimit)) {
            rights.add(ExportKind.NET_METERING_EXCESS);
        }
        if (own.get(wholesale)) {
            rights.add(ExportKind.WHOLESALE);
        }
        return rights;
    }
}

package dev.dervish.platform.wire;

import dev.dervish.proto.v1.Ending;
import dev.dervish.proto.v1.Member;
import dev.dervish.proto.v1.MemberList;
import dev.dervish.proto.v1.Node;
import dev.dervish.proto.v1.NodeList;
import dev.dervish.proto.v1.NumberList;
import dev.dervish.proto.v1.Remark;
import dev.dervish.proto.v1.RemarkLevel;
import dev.dervish.study.Message;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.result.Status;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Values, messages and statuses. */
public final class Wire {
    private Wire() {}

    public static MemberList encode(Value.Members members) {
        MemberList.Builder list = MemberList.newBuilder();
        members.values()
                .forEach((name, value) ->
                        list.addValues(Member.newBuilder().setName(name).setValue(node(value))));
        return list.build();
    }

    private static Node node(Value value) {
        Node.Builder node = Node.newBuilder();
        if (value instanceof Value.Flag flag) {
            node.setFlag(flag.value());
        } else if (value instanceof Value.Quantity quantity) {
            node.setNumber(quantity.value());
        } else if (value instanceof Value.Text text) {
            node.setText(text.value());
        } else if (value instanceof Value.Numbers numbers) {
            node.setNumbers(encode(numbers.values()));
        } else if (value instanceof Value.Items items) {
            node.setItems(NodeList.newBuilder()
                    .addAllValues(items.values().stream().map(Wire::node).toList()));
        } else if (value instanceof Value.Members members) {
            node.setMembers(encode(members));
        }
        return node.build();
    }

    public static NumberList encode(Series series) {
        NumberList.Builder list = NumberList.newBuilder();
        series.stream().forEach(list::addValues);
        return list.build();
    }

    public static Series decode(NumberList list) {
        return Series.of(list.getValuesCount(), list::getValues);
    }

    public static Value.Members decode(MemberList list) {
        Map<String, Value> members = new LinkedHashMap<>();
        list.getValuesList().forEach(member -> members.put(member.getName(), value(member.getValue())));
        return new Value.Members(members);
    }

    private static Value value(Node node) {
        return switch (node.getKindCase()) {
            case FLAG -> new Value.Flag(node.getFlag());
            case NUMBER -> new Value.Quantity(node.getNumber());
            case TEXT -> new Value.Text(node.getText());
            case NUMBERS -> new Value.Numbers(decode(node.getNumbers()));
            case ITEMS ->
                new Value.Items(node.getItems().getValuesList().stream()
                        .map(Wire::value)
                        .toList());
            case MEMBERS -> decode(node.getMembers());
            case KIND_NOT_SET -> new Value.Null();
        };
    }

    public static List<Remark> remarks(List<Message> messages) {
        return messages.stream()
                .map(message -> Remark.newBuilder()
                        .setLevel(RemarkLevel.valueOf("REMARK_LEVEL_" + message.level()))
                        .setPath(message.path())
                        .setText(message.text())
                        .build())
                .toList();
    }

    public static List<Message> messages(List<Remark> remarks) {
        return remarks.stream()
                .map(remark -> new Message(
                        switch (remark.getLevel()) {
                            case REMARK_LEVEL_ERROR -> Message.Level.ERROR;
                            case REMARK_LEVEL_NOTE -> Message.Level.NOTE;
                            case REMARK_LEVEL_SOURCE -> Message.Level.SOURCE;
                            default -> Message.Level.WARNING;
                        },
                        remark.getPath(),
                        remark.getText()))
                .toList();
    }

    public static Ending ending(Status status) {
        return Ending.valueOf("ENDING_" + status);
    }

    public static Status status(Ending ending) {
        return Arrays.stream(Status.values())
                .filter(status -> ending(status) == ending)
                .findFirst()
                .orElse(Status.FAILED);
    }
}

package dev.dervish.ingestion.service;

import dev.dervish.ingestion.supply.RequestFiles;
import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.log.Topic;
import dev.dervish.platform.stage.StudyView;
import dev.dervish.proto.v1.FileUploaded;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import dev.dervish.proto.v1.TenantEvent;
import java.io.IOException;
import java.util.Optional;

/** The uploaded files that the gateway attached to a study, read from the log. */
record UploadedFiles(StudyView study, Kafka kafka) implements RequestFiles {
    @Override
    public RequestFiles.File open(String id) throws IOException {
        Optional<byte[]> stored = study.first(BodyCase.STUDY_SUBMITTED).getStudySubmitted().getFilesList().stream()
                .filter(file -> file.getFileId().equals(id))
                .findFirst()
                .flatMap(file -> kafka.read(Topic.TENANTS.partition(0), file.getLogOffset()));
        TenantEvent event = TenantEvent.parseFrom(stored.orElse(new byte[0]));
        FileUploaded file = event.getFileUploaded();
        if (!event.getTenantId().equals(study.study().tenant())
                || !file.getFileId().equals(id)) {
            throw new IOException("it was deleted while the study waited");
        }
        return new RequestFiles.File(
                file.getName().isEmpty() ? id : file.getName(),
                file.getContent().toByteArray());
    }
}

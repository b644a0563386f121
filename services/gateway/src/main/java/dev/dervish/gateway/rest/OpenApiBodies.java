package dev.dervish.gateway.rest;

import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** The routes read and write their JSON themselves, so the OpenAPI document has to be told of it. */
public class OpenApiBodies implements OASFilter {
    static final String UPLOAD = "uploadFile";
    static final String READINGS = "sendReadings";

    @Override
    public Operation filterOperation(Operation operation) {
        if (UPLOAD.equals(operation.getOperationId())) {
            operation
                    .getRequestBody()
                    .setContent(OASFactory.createContent()
                            .addMediaType(MediaType.APPLICATION_OCTET_STREAM, OASFactory.createMediaType()));
        } else if (READINGS.equals(operation.getOperationId())) {
            operation
                    .getRequestBody()
                    .setContent(jsonObject()
                            .addMediaType("text/csv", OASFactory.createMediaType())
                            .addMediaType(MediaType.APPLICATION_OCTET_STREAM, OASFactory.createMediaType()));
        } else if (operation.getRequestBody() != null) {
            operation.getRequestBody().setContent(jsonObject());
        }
        operation
                .getResponses()
                .setDefaultValue(OASFactory.createAPIResponse()
                        .description(
                                "status is \"error\" and messages.error says why: 400, 401, 404, 409, 413, 429 or 503")
                        .content(jsonObject()));
        return operation;
    }

    private static Content jsonObject() {
        return OASFactory.createContent()
                .addMediaType(
                        MediaType.APPLICATION_JSON,
                        OASFactory.createMediaType()
                                .schema(OASFactory.createSchema().addType(Schema.SchemaType.OBJECT)));
    }
}

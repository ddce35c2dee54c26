package org.pbls.server.store;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/** Why the store cannot be used. The message names no path, as clients see it. */
public final class StoreFailure extends RuntimeException {
    private static final int PRIMARY_CODE = 0xff;

    private final boolean damage;

    StoreFailure(String why, @Nullable Throwable cause) {
        this("the store cannot be used: " + why, false, cause);
    }

    private StoreFailure(String message, boolean damage, @Nullable Throwable cause) {
        super(message, cause);
        this.damage = damage;
    }

    static StoreFailure damaged(String what) {
        return new StoreFailure("the store is damaged: " + what, true, null);
    }

    static StoreFailure of(SQLException failure) {
        return switch (codeOf(failure)) {
            case SQLITE_CORRUPT -> damaged("its pages do not fit together");
            case SQLITE_NOTADB -> damaged("its header is unreadable");
            case SQLITE_FULL -> new StoreFailure("the disk is full", failure);
            case SQLITE_BUSY -> new StoreFailure("another program keeps it locked", failure);
            case SQLITE_CANTOPEN, SQLITE_READONLY ->
                new StoreFailure("its file is gone, or it or its folder cannot be written", failure);
            default -> new StoreFailure(String.valueOf(failure.getMessage()), failure);
        };
    }

    static SQLiteErrorCode codeOf(SQLException failure) {
        return SQLiteErrorCode.getErrorCode(failure.getErrorCode() & PRIMARY_CODE);
    }

    boolean isDamage() {
        return damage;
    }
}

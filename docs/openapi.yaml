openapi: 3.0.3
info:
  title: Market Power Mitigation
  version: '1'
  description: 'Send `Authorization: Bearer <token>`; tokens are made at `/api/tokens/`.
    Money is in dollars, as decimal strings. Bad input answers 400, anything that
    you may not see or do 404, and an action that cannot be taken as things stand
    409. Give each POST an `Idempotency-Key`, and it is safe to send again.'
paths:
  /api/me/:
    get:
      operationId: get_me
      summary: Whom the token acts for
      tags:
      - me
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Me'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/analysts/:
    get:
      operationId: list_analysts
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The people to whom a case can be assigned
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - analysts
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPersonList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/uploads/:
    get:
      operationId: list_uploads
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Uploads of market data, newest first
      parameters:
      - in: query
        name: day
        schema:
          type: string
          format: date
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: state
        schema:
          type: string
          enum:
          - checking
          - refused
          - ready
          - loading
          - assessing
          - loaded
          - discarded
      tags:
      - uploads
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUploadList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_uploads
      description: 'They add to the day, or replace the files that they restate. They
        are checked in the background. Read the upload until it is `ready` or `refused`.
        Roles: analyst.'
      summary: Upload a day's files
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - uploads
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewUploadRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewUploadRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Upload'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/uploads/{id}/:
    get:
      operationId: get_uploads
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: An upload, with its preview
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - uploads
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Upload'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/uploads/{id}/problems/:
    get:
      operationId: list_uploads_problems
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Why an upload was refused
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - uploads
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedProblemList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/uploads/{id}/confirm/:
    post:
      operationId: post_uploads_confirm
      description: 'Read it until it is `loaded`. Set `history_is_complete` if it
        holds every intertie schedule of its window. Roles: analyst.'
      summary: Load an upload that is ready
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - uploads
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConfirmUploadRequest'
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Upload'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/uploads/{id}/again/:
    post:
      operationId: post_uploads_again
      description: 'Roles: analyst.'
      summary: Check an upload that is ready or refused again, against the day and
        the registers as they now are
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - uploads
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UploadOptionsRequest'
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Upload'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/uploads/{id}/discard/:
    post:
      operationId: post_uploads_discard
      description: 'Roles: analyst.'
      summary: Set aside an upload that has not been loaded
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - uploads
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Upload'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/uploads/{id}/files/{file_id}/:
    get:
      operationId: get_uploads_files
      summary: A file, as it was uploaded
      parameters:
      - in: path
        name: file_id
        schema:
          type: integer
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - uploads
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/templates/{name}:
    get:
      operationId: get_templates
      summary: A blank file, such as `offers.csv`; or all, as `day-csv.zip` or `day-xlsx.zip`
      parameters:
      - in: path
        name: name
        schema:
          type: string
        required: true
      tags:
      - templates
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/calendar/{month}/:
    get:
      operationId: list_calendar
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Each day of a month, loaded or not
      parameters:
      - in: path
        name: month
        schema:
          type: string
          pattern: ^[12]\d{3}-\d\d$
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - calendar
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStatusList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/days/{day}/versions/:
    get:
      operationId: list_days_versions
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The versions of a day's market data, newest first
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedVersionList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/schedules/:
    post:
      operationId: post_schedules
      description: 'They replace what is held for every day from `first` to `last`.
        A file that names a trader who is not a known participant is refused, as is
        one that leaves a day with fewer rows, unless `is_right`. Roles: analyst.'
      summary: Import intertie schedules
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - schedules
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SchedulesRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SchedulesRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Imported'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/features/:
    get:
      operationId: list_features
      description: 'Roles: administrator.'
      summary: The optional procedures
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - features
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFeatureList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_features
      description: 'Nobody sees anything of one that is off. Once it has records,
        it stays on. Roles: administrator.'
      summary: Turn one on or off
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - features
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SwitchRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Feature'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/days/reports/missing/:
    get:
      operationId: list_days_reports_missing
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The IESO's public reports that are late, incomplete or unreadable,
        oldest first
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMissingReportList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/days/reports/missing/seen/:
    post:
      operationId: post_days_reports_missing_seen
      description: 'Roles: analyst.'
      summary: Mark missing reports as seen
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - days
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NoteReportsRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NotedReports'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/days/reports/files/{name}:
    get:
      operationId: get_days_reports_files
      summary: A fetched file, by the IESO's name for it
      parameters:
      - in: path
        name: name
        schema:
          type: string
        required: true
      tags:
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/days/:
    get:
      operationId: list_days
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The days that are loaded
      parameters:
      - in: query
        name: day_from
        schema:
          type: string
          format: date
      - in: query
        name: day_to
        schema:
          type: string
          format: date
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDayList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/days/{day}/:
    get:
      operationId: get_days
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: A day, with its latest assessment
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Day'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/days/{day}/assessments/{revision}.json:
    get:
      operationId: get_days_assessments_json
      summary: An assessment's result, as `mpm assess --json` gives it
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - in: path
        name: revision
        schema:
          type: integer
        required: true
      tags:
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/days/{day}/prices/:
    get:
      operationId: get_days_prices
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The simulations that are needed
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Simulations'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_days_prices
      description: 'The cases that they bear on are rerun in the background. Roles:
        analyst.'
      summary: Upload simulated prices
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - days
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PricesRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PricesRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Simulations'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/days/{day}/prices/simulations.zip:
    get:
      operationId: get_days_prices_simulations_zip
      summary: The simulations' inputs, and blank files for their prices
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/findings/:
    get:
      operationId: list_findings
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: The finding that each case rests on, with every line
      parameters:
      - in: query
        name: area
        schema:
          type: string
        description: One of `conditions`, or its area or zone.
      - in: query
        name: assignee
        schema:
          type: integer
      - in: query
        name: day_from
        schema:
          type: string
          format: date
      - in: query
        name: day_to
        schema:
          type: string
          format: date
      - in: query
        name: due_by
        schema:
          type: string
          format: date
      - in: query
        name: entity
        schema:
          type: string
        description: A market control entity's whole name.
      - in: query
        name: finding_status
        schema:
          type: string
          enum:
          - withholding
          - incomplete
          - no_impact
          - cleared
          - amount_due
          - nothing_due
          - lacks_data
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - physical
          - intertie
          - make_whole
          - dearer_fuel
          - cost_recovery
          - credits
      - in: query
        name: max_amount
        schema:
          type: integer
        description: Dollars, in the same way. A case with neither is left out.
      - in: query
        name: min_amount
        schema:
          type: integer
        description: 'Dollars: the amount, or else the ceiling. A case with neither
          is kept.'
      - in: query
        name: min_mw
        schema:
          type: integer
        description: Compared with `peak_mw`.
      - in: query
        name: no_ceiling
        schema:
          type: string
        description: Only those whose amount has no bound.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: participant
        schema:
          type: string
        description: Its whole name.
      - in: query
        name: q
        schema:
          type: string
          maxLength: 200
        description: A name, number or day.
      - in: query
        name: sort
        schema:
          type: string
          enum:
          - priority
          - day
          - -day
          - subject
          - -subject
          - participant
          - -participant
          - condition
          - -condition
          - peak_mw
          - -peak_mw
          - mwh
          - -mwh
          - hours
          - -hours
          - peak_lmp
          - -peak_lmp
          - amount
          - -amount
          - deadline
          - -deadline
          - state
          - -state
      - in: query
        name: state
        schema:
          type: array
          items:
            type: string
            enum:
            - finding
            - open
            - dismissal_to_approve
            - dismissed
            - first_notice_to_approve
            - representations
            - review
            - decision_to_approve
            - charged
            - exported
            - settled
            - reversed
            - discontinued
            - lapsed
            - to_decide
            - decision_drafted
            - fuel_proof_due
            - fuel_proof_to_review
            - awaiting_final_statement
            - credit_to_review
            - awaiting_explanation
            - explanation_to_weigh
            - intent_served
            - credit_to_revise
            - inquiry_asked
            - inquiry_asked_late
            - inquiry_open
            - meeting_set
            - meeting_due
            - inquiry_held
            - in_dispute_resolution
      - in: query
        name: subject
        schema:
          type: string
        description: A resource's or a trader's whole name.
      - in: query
        name: view
        schema:
          type: string
          enum:
          - mine
          - live
          - all
      tags:
      - findings
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFindingList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/deadlines/:
    get:
      operationId: list_deadlines
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: The limits that are running, soonest first
      parameters:
      - in: query
        name: area
        schema:
          type: string
        description: One of `conditions`, or its area or zone.
      - in: query
        name: assignee
        schema:
          type: integer
      - in: query
        name: day_from
        schema:
          type: string
          format: date
      - in: query
        name: day_to
        schema:
          type: string
          format: date
      - in: query
        name: due_by
        schema:
          type: string
          format: date
      - in: query
        name: entity
        schema:
          type: string
        description: A market control entity's whole name.
      - in: query
        name: finding_status
        schema:
          type: string
          enum:
          - withholding
          - incomplete
          - no_impact
          - cleared
          - amount_due
          - nothing_due
          - lacks_data
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - physical
          - intertie
          - make_whole
          - dearer_fuel
          - cost_recovery
          - credits
      - in: query
        name: max_amount
        schema:
          type: integer
        description: Dollars, in the same way. A case with neither is left out.
      - in: query
        name: min_amount
        schema:
          type: integer
        description: 'Dollars: the amount, or else the ceiling. A case with neither
          is kept.'
      - in: query
        name: min_mw
        schema:
          type: integer
        description: Compared with `peak_mw`.
      - in: query
        name: no_ceiling
        schema:
          type: string
        description: Only those whose amount has no bound.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: participant
        schema:
          type: string
        description: Its whole name.
      - in: query
        name: q
        schema:
          type: string
          maxLength: 200
        description: A name, number or day.
      - in: query
        name: sort
        schema:
          type: string
          enum:
          - priority
          - day
          - -day
          - subject
          - -subject
          - participant
          - -participant
          - condition
          - -condition
          - peak_mw
          - -peak_mw
          - mwh
          - -mwh
          - hours
          - -hours
          - peak_lmp
          - -peak_lmp
          - amount
          - -amount
          - deadline
          - -deadline
          - state
          - -state
      - in: query
        name: state
        schema:
          type: array
          items:
            type: string
            enum:
            - finding
            - open
            - dismissal_to_approve
            - dismissed
            - first_notice_to_approve
            - representations
            - review
            - decision_to_approve
            - charged
            - exported
            - settled
            - reversed
            - discontinued
            - lapsed
            - to_decide
            - decision_drafted
            - fuel_proof_due
            - fuel_proof_to_review
            - awaiting_final_statement
            - credit_to_review
            - awaiting_explanation
            - explanation_to_weigh
            - intent_served
            - credit_to_revise
            - inquiry_asked
            - inquiry_asked_late
            - inquiry_open
            - meeting_set
            - meeting_due
            - inquiry_held
            - in_dispute_resolution
      - in: query
        name: subject
        schema:
          type: string
        description: A resource's or a trader's whole name.
      - in: query
        name: view
        schema:
          type: string
          enum:
          - mine
          - live
          - all
      tags:
      - deadlines
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDeadlineList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/episodes/:
    get:
      operationId: list_episodes
      description: 'Near deadlines come first and then the largest, unless `sort`
        says otherwise. Roles: analyst, approver, manager, auditor, settlements.'
      summary: 'The work list''s rows: the cases that pass the filters, with each
        subject''s consecutive days together'
      parameters:
      - in: query
        name: area
        schema:
          type: string
        description: One of `conditions`, or its area or zone.
      - in: query
        name: assignee
        schema:
          type: integer
      - in: query
        name: day_from
        schema:
          type: string
          format: date
      - in: query
        name: day_to
        schema:
          type: string
          format: date
      - in: query
        name: due_by
        schema:
          type: string
          format: date
      - in: query
        name: entity
        schema:
          type: string
        description: A market control entity's whole name.
      - in: query
        name: finding_status
        schema:
          type: string
          enum:
          - withholding
          - incomplete
          - no_impact
          - cleared
          - amount_due
          - nothing_due
          - lacks_data
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - physical
          - intertie
          - make_whole
          - dearer_fuel
          - cost_recovery
          - credits
      - in: query
        name: max_amount
        schema:
          type: integer
        description: Dollars, in the same way. A case with neither is left out.
      - in: query
        name: min_amount
        schema:
          type: integer
        description: 'Dollars: the amount, or else the ceiling. A case with neither
          is kept.'
      - in: query
        name: min_mw
        schema:
          type: integer
        description: Compared with `peak_mw`.
      - in: query
        name: no_ceiling
        schema:
          type: string
        description: Only those whose amount has no bound.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: participant
        schema:
          type: string
        description: Its whole name.
      - in: query
        name: q
        schema:
          type: string
          maxLength: 200
        description: A name, number or day.
      - in: query
        name: sort
        schema:
          type: string
          enum:
          - priority
          - day
          - -day
          - subject
          - -subject
          - participant
          - -participant
          - condition
          - -condition
          - peak_mw
          - -peak_mw
          - mwh
          - -mwh
          - hours
          - -hours
          - peak_lmp
          - -peak_lmp
          - amount
          - -amount
          - deadline
          - -deadline
          - state
          - -state
      - in: query
        name: state
        schema:
          type: array
          items:
            type: string
            enum:
            - finding
            - open
            - dismissal_to_approve
            - dismissed
            - first_notice_to_approve
            - representations
            - review
            - decision_to_approve
            - charged
            - exported
            - settled
            - reversed
            - discontinued
            - lapsed
            - to_decide
            - decision_drafted
            - fuel_proof_due
            - fuel_proof_to_review
            - awaiting_final_statement
            - credit_to_review
            - awaiting_explanation
            - explanation_to_weigh
            - intent_served
            - credit_to_revise
            - inquiry_asked
            - inquiry_asked_late
            - inquiry_open
            - meeting_set
            - meeting_due
            - inquiry_held
            - in_dispute_resolution
      - in: query
        name: subject
        schema:
          type: string
        description: A resource's or a trader's whole name.
      - in: query
        name: view
        schema:
          type: string
          enum:
          - mine
          - live
          - all
      tags:
      - episodes
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEpisodeList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/:
    get:
      operationId: list_cases
      description: 'A finding that nobody has opened is a case in the state `finding`.
        Roles: analyst, approver, manager, auditor, settlements.'
      summary: Cases, soonest deadline first unless `sort` says otherwise
      parameters:
      - in: query
        name: area
        schema:
          type: string
        description: One of `conditions`, or its area or zone.
      - in: query
        name: assignee
        schema:
          type: integer
      - in: query
        name: day_from
        schema:
          type: string
          format: date
      - in: query
        name: day_to
        schema:
          type: string
          format: date
      - in: query
        name: due_by
        schema:
          type: string
          format: date
      - in: query
        name: entity
        schema:
          type: string
        description: A market control entity's whole name.
      - in: query
        name: finding_status
        schema:
          type: string
          enum:
          - withholding
          - incomplete
          - no_impact
          - cleared
          - amount_due
          - nothing_due
          - lacks_data
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - physical
          - intertie
          - make_whole
          - dearer_fuel
          - cost_recovery
          - credits
      - in: query
        name: max_amount
        schema:
          type: integer
        description: Dollars, in the same way. A case with neither is left out.
      - in: query
        name: min_amount
        schema:
          type: integer
        description: 'Dollars: the amount, or else the ceiling. A case with neither
          is kept.'
      - in: query
        name: min_mw
        schema:
          type: integer
        description: Compared with `peak_mw`.
      - in: query
        name: no_ceiling
        schema:
          type: string
        description: Only those whose amount has no bound.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: participant
        schema:
          type: string
        description: Its whole name.
      - in: query
        name: q
        schema:
          type: string
          maxLength: 200
        description: A name, number or day.
      - in: query
        name: sort
        schema:
          type: string
          enum:
          - priority
          - day
          - -day
          - subject
          - -subject
          - participant
          - -participant
          - condition
          - -condition
          - peak_mw
          - -peak_mw
          - mwh
          - -mwh
          - hours
          - -hours
          - peak_lmp
          - -peak_lmp
          - amount
          - -amount
          - deadline
          - -deadline
          - state
          - -state
      - in: query
        name: state
        schema:
          type: array
          items:
            type: string
            enum:
            - finding
            - open
            - dismissal_to_approve
            - dismissed
            - first_notice_to_approve
            - representations
            - review
            - decision_to_approve
            - charged
            - exported
            - settled
            - reversed
            - discontinued
            - lapsed
            - to_decide
            - decision_drafted
            - fuel_proof_due
            - fuel_proof_to_review
            - awaiting_final_statement
            - credit_to_review
            - awaiting_explanation
            - explanation_to_weigh
            - intent_served
            - credit_to_revise
            - inquiry_asked
            - inquiry_asked_late
            - inquiry_open
            - meeting_set
            - meeting_due
            - inquiry_held
            - in_dispute_resolution
      - in: query
        name: subject
        schema:
          type: string
        description: A resource's or a trader's whole name.
      - in: query
        name: view
        schema:
          type: string
          enum:
          - mine
          - live
          - all
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCaseList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/:
    get:
      operationId: get_cases
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: A case, with its finding
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/events/:
    get:
      operationId: list_cases_events
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: All that has happened to a case, oldest first
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEventList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/notes/:
    get:
      operationId: list_cases_notes
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: A case's internal notes
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNoteList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_cases_notes
      description: 'Roles: analyst, approver, manager, settlements.'
      summary: Add an internal note
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewNoteRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewNoteRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Note'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/submissions/:
    get:
      operationId: list_cases_submissions
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: The participant's representations, with the decision that stands on
        each request
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSubmissionList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/letter/:
    post:
      operationId: post_cases_letter
      description: 'Attach a copy, and send `requests` as JSON. It is on time, or
        late, by the day that it arrived. Roles: analyst.'
      summary: Enter representations that came by letter
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LetterRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/LetterRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Submission'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/availability/:
    post:
      operationId: post_cases_availability
      description: 'Before a first notice. The control entity''s day is then assessed
        again in the background. Roles: analyst.'
      summary: Record the MW that were really available, or exempt hours
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewAvailabilityRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/files/{file_id}/:
    get:
      operationId: get_cases_files
      summary: A note's or submission's file
      parameters:
      - in: path
        name: file_id
        schema:
          type: integer
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/prices/:
    get:
      operationId: get_cases_prices
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The simulations that are needed
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Simulations'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_cases_prices
      description: 'The cases that they bear on are rerun in the background. Roles:
        analyst.'
      summary: Upload simulated prices
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PricesRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PricesRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Simulations'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/prices/simulations.zip:
    get:
      operationId: get_cases_prices_simulations_zip
      summary: The simulations' inputs, and blank files for their prices
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/what-ifs/:
    get:
      operationId: list_cases_what_ifs
      description: 'Roles: analyst, approver.'
      summary: A case's what-ifs, newest first
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWhatIfList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_cases_what_ifs
      description: 'With no value, it looks for the one at which the charge vanishes.
        Roles: analyst, approver.'
      summary: Try another reference value, leaving the case as it is
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewWhatIfRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WhatIf'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/draft/:
    get:
      operationId: get_cases_draft
      description: 'Its wording is in `draft.pdf`. Roles: analyst, approver, manager,
        auditor.'
      summary: The draft that awaits an approver
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Draft'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/draft.pdf:
    get:
      operationId: get_cases_draft_pdf
      summary: The pending draft, watermarked
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/draft/enclosures/{place}/:
    get:
      operationId: get_cases_draft_enclosures
      summary: A draft's enclosure
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: place
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/tribunal/complete.zip:
    get:
      operationId: get_cases_tribunal_complete_zip
      summary: The complete export for a tribunal
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/tribunal/disclosable.zip:
    get:
      operationId: get_cases_tribunal_disclosable_zip
      summary: The disclosable export for a tribunal
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/issue/:
    post:
      operationId: post_cases_issue
      description: 'The draft''s `cautions` say which of the other fields are needed.
        Roles: approver.'
      summary: Issue the draft that you have read
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/IssueRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/decide/:
    post:
      operationId: post_cases_decide
      description: 'The tests are then rerun in the background. Roles: analyst.'
      summary: Decide requests for other reference values
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecideRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/open/:
    post:
      operationId: post_cases_open
      description: 'The participant learns nothing until a first notice is issued.
        From: `finding`. Roles: analyst.'
      summary: Open the case
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OpenRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/first-notice/:
    post:
      operationId: post_cases_first_notice
      description: 'Read it, then put it to an approver. From: `open`. Roles: analyst.'
      summary: Draft the first notice
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FirstNoticeRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/FirstNoticeRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/decide-all/:
    post:
      operationId: post_cases_decide_all
      description: 'Every request that is still undecided gets this answer. From:
        `review`. Roles: analyst.'
      summary: Accept or reject all requests
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecideAllRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/second-notice/:
    post:
      operationId: post_cases_second_notice
      description: 'Read it, then put it to an approver. From: `review`. Roles: analyst.'
      summary: Draft the second notice
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SecondNoticeRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/discontinuation/:
    post:
      operationId: post_cases_discontinuation
      description: 'Read it, then put it to an approver. From: `representations`,
        `review`. Roles: analyst.'
      summary: Draft a discontinuation
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DiscontinuationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/rerun/:
    post:
      operationId: post_cases_rerun
      description: 'Both tests are run on the day''s present data, with every value
        granted so far. The market control entity''s other cases on that day are rerun
        too. From: `finding`, `open`, `representations`, `review`. Roles: analyst.'
      summary: Rerun the tests
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RerunRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/dismiss/:
    post:
      operationId: post_cases_dismiss
      description: 'If the charge could be large, an approver must confirm. A dismissed
        case can be reopened until the deadline for a first notice. From: `finding`,
        `open`. Roles: analyst.'
      summary: Dismiss
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DismissRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/confirm-dismissal/:
    post:
      operationId: post_cases_confirm_dismissal
      description: 'No notice will be sent. From: `dismissal_to_approve`. Roles: approver.'
      summary: Confirm the dismissal
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConfirmDismissalRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/reopen/:
    post:
      operationId: post_cases_reopen
      description: 'The deadline for a first notice is unchanged. From: `dismissed`.
        Roles: analyst.'
      summary: Reopen
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReopenRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/ask/:
    post:
      operationId: post_cases_ask
      description: 'The participant reads this in the portal. Its answer is on time
        until the date that you give, and no second notice can be drafted before the
        answer or that date. From: `representations`, `review`. Roles: analyst.'
      summary: Ask for information
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AskRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/admit/:
    post:
      operationId: post_cases_admit
      description: 'Once admitted it counts like any other, and voids any draft that
        is pending. From: `representations`, `review`, `decision_to_approve`. Roles:
        approver.'
      summary: Admit a late submission
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AdmitRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/refuse/:
    post:
      operationId: post_cases_refuse
      description: 'It stays on record, and is not considered. From: `representations`,
        `review`, `decision_to_approve`. Roles: approver.'
      summary: Refuse a late submission
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RefuseRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/extend/:
    post:
      operationId: post_cases_extend
      description: 'The original date stays visible. Any draft that is pending is
        voided. From: `representations`, `review`, `decision_to_approve`. Roles: approver.'
      summary: Extend the time
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExtendRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/later-receipt/:
    post:
      operationId: post_cases_later_receipt
      description: 'Both deadlines are counted again from that day. Any pending draft
        is voided. From: `representations`, `review`, `decision_to_approve`. Roles:
        approver.'
      summary: Record a later receipt
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LaterReceiptRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/correction/:
    post:
      operationId: post_cases_correction
      description: 'It supersedes the latest notice, and both stay. It cannot raise
        the amount, add a failed hour or move a deadline. From: `representations`,
        `review`, `charged`, `exported`, `settled`, `reversed`, `discontinued`. Roles:
        analyst.'
      summary: Correct the notice
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CorrectionRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/return/:
    post:
      operationId: post_cases_return
      description: 'The case goes back to the analyst. From: `dismissal_to_approve`,
        `first_notice_to_approve`, `decision_to_approve`, `representations`, `review`,
        `charged`, `exported`, `settled`, `reversed`, `discontinued`. Roles: approver.'
      summary: Return the draft
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReturnRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/withdraw/:
    post:
      operationId: post_cases_withdraw
      description: 'It leaves the approvers'' list. What you typed is kept for the
        next draft of its kind. From: `dismissal_to_approve`, `first_notice_to_approve`,
        `decision_to_approve`, `representations`, `review`, `charged`, `exported`,
        `settled`, `reversed`, `discontinued`. Roles: analyst.'
      summary: Withdraw the draft
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WithdrawRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/approve/:
    post:
      operationId: post_cases_approve
      description: 'Nothing is issued or dismissed until a second approver agrees.
        Your approval falls if the draft changes. From: `dismissal_to_approve`, `first_notice_to_approve`,
        `decision_to_approve`, `representations`, `review`, `charged`, `exported`,
        `settled`, `reversed`, `discontinued`. Roles: approver.'
      summary: Give the first approval
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApproveRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/adjustment/:
    post:
      operationId: post_cases_adjustment
      description: 'An adjustment is a notice. It cannot exceed the second notice;
        a charge of 0 is a reversal. Only its difference from what was billed is exported.
        From: `charged`, `exported`, `settled`, `reversed`. Roles: analyst.'
      summary: Adjust the charge
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AdjustmentRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/reject-disagreement/:
    post:
      operationId: post_cases_reject_disagreement
      description: 'The participant gets your reasons in a notice, and the charge
        stands. From: `charged`, `exported`, `settled`. Roles: analyst.'
      summary: Reject the disagreement
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RejectDisagreementRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/enter-disagreement/:
    post:
      operationId: post_cases_enter_disagreement
      description: 'It is on time, or not, by the day that it arrived. The participant
        gets a receipt. From: `charged`, `exported`, `settled`. Roles: settlements.'
      summary: Enter a disagreement that came by letter
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EnterDisagreementRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/EnterDisagreementRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/clear-flag/:
    post:
      operationId: post_cases_clear_flag
      description: 'The flag is cleared until the day''s assessment changes again.
        From: `charged`, `exported`, `settled`. Roles: approver.'
      summary: Let the charge stand
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ClearFlagRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/assign/:
    post:
      operationId: post_cases_assign
      description: 'An unassigned case is on every analyst''s list. From: `finding`,
        `open`, `dismissal_to_approve`, `first_notice_to_approve`, `representations`,
        `review`, `decision_to_approve`, `charged`, `exported`, `settled`. Roles:
        manager.'
      summary: Assign
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AssignRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/hand-over/:
    post:
      operationId: post_cases_hand_over
      description: 'The case moves to a colleague''s list, with your note. No deadline
        changes. From: `finding`, `open`, `dismissal_to_approve`, `first_notice_to_approve`,
        `representations`, `review`, `decision_to_approve`, `charged`, `exported`,
        `settled`. Roles: analyst.'
      summary: Hand over
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HandOverRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/ask-for-review/:
    post:
      operationId: post_cases_ask_for_review
      description: 'The question and its answer are kept with the case, and the approver
        sees them. The participant never does. The case does not wait: no deadline
        changes. From: `finding`, `open`, `dismissal_to_approve`, `first_notice_to_approve`,
        `representations`, `review`, `decision_to_approve`, `charged`, `exported`,
        `settled`, `reversed`, `discontinued`. Roles: analyst, approver.'
      summary: Ask for a review
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AskForReviewRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/adjust-payments/:
    post:
      operationId: post_cases_adjust_payments
      description: 'Each payment that failed is cut to what it would have been at
        reference levels. From: `to_decide`, `fuel_proof_to_review`. Roles: analyst.'
      summary: Adjust the payments
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AdjustPaymentsRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/keep-payments/:
    post:
      operationId: post_cases_keep_payments
      description: 'The participant is told that its payments are not adjusted, and
        why. From: `to_decide`, `fuel_proof_to_review`. Roles: analyst.'
      summary: Let the payments stand
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/KeepPaymentsRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/charge-for-fuel/:
    post:
      operationId: post_cases_charge_for_fuel
      description: 'If proof was sent, say why it is rejected. From: `to_decide`,
        `fuel_proof_to_review`. Roles: analyst.'
      summary: Charge for the unproved fuel
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChargeForFuelRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/close-fuel/:
    post:
      operationId: post_cases_close_fuel
      description: 'Say that the proof is accepted, or why nothing is charged without
        it. From: `to_decide`, `fuel_proof_to_review`. Roles: analyst.'
      summary: Close without a charge
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CloseFuelRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/decide-cost/:
    post:
      operationId: post_cases_decide_cost
      description: 'The level is worked out again with what you accept. The participant
        learns of it only from the notice. From: `to_decide`, `charged`, `exported`,
        `settled`, `reversed`. Roles: analyst.'
      summary: Decide a cost
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecideCostRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/reopen-claim/:
    post:
      operationId: post_cases_reopen_claim
      description: 'For a refusal that was a mistake, or that a dispute has overturned.
        The participant sees that the claim is under review again, and it needs a
        new decision. From: `discontinued`. Roles: analyst.'
      summary: Reopen the claim
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReopenClaimRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/credit-costs/:
    post:
      operationId: post_cases_credit_costs
      description: 'The notice gives your decision on each cost, the new levels and
        the credit. From: `to_decide`, `fuel_proof_to_review`. Roles: analyst.'
      summary: Credit the claim
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreditCostsRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/refuse-claim/:
    post:
      operationId: post_cases_refuse_claim
      description: 'The notice gives your reasons, and nothing is credited. From:
        `to_decide`, `fuel_proof_to_review`. Roles: analyst.'
      summary: Refuse the claim
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RefuseClaimRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/possible-recalculation/:
    post:
      operationId: post_cases_possible_recalculation
      description: 'It gives the estimate, with the intervals as a spreadsheet. From:
        `credit_to_review`. Roles: analyst.'
      summary: Draft the notice of possible recalculation
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PossibleRecalculationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/drop-review/:
    post:
      operationId: post_cases_drop_review
      description: 'For want of reliable information, other priorities, or a small
        amount. An approver confirms a large one. The participant is not told. From:
        `credit_to_review`. Roles: analyst.'
      summary: Drop the review
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DropReviewRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/accept-prices/:
    post:
      operationId: post_cases_accept_prices
      description: 'This drops the review. An approver confirms it if it is large,
        or if any price is further from cost than the rules allow. From: `credit_to_review`.
        Roles: analyst.'
      summary: Accept the prices as near to cost
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AcceptPricesRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/resume-review/:
    post:
      operationId: post_cases_resume_review
      description: 'It takes up the day''s latest assessment. From: `dismissed`. Roles:
        analyst.'
      summary: Resume the review
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ResumeReviewRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/replacement-price/:
    post:
      operationId: post_cases_replacement_price
      description: 'It is the limit for the constrained-off intervals: the cost avoided,
        or the value forgone. At an intertie, use the neighbouring market''s price
        (Market Manual 2.12, Table F-2). From: `credit_to_review`, `awaiting_explanation`,
        `explanation_to_weigh`, `intent_served`, `credit_to_revise`, `inquiry_asked`,
        `inquiry_asked_late`, `inquiry_open`, `meeting_set`, `meeting_due`, `inquiry_held`,
        `in_dispute_resolution`. Roles: analyst.'
      summary: Give a replacement price
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReplacementPriceRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/extend-explanation/:
    post:
      operationId: post_cases_extend_explanation
      description: 'The participant is told of the new day. Any draft is voided. From:
        `awaiting_explanation`, `explanation_to_weigh`. Roles: analyst.'
      summary: Extend the time to explain
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExtendExplanationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/enter-explanation/:
    post:
      operationId: post_cases_enter_explanation
      description: 'It is on time, or not, by the day that it arrived. The participant
        gets a receipt. Any draft is voided. From: `awaiting_explanation`, `explanation_to_weigh`.
        Roles: analyst.'
      summary: Enter an explanation that came by letter
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EnterExplanationRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/EnterExplanationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/enter-inquiry-request/:
    post:
      operationId: post_cases_enter_inquiry_request
      description: 'It is on time, or not, by the day that it arrived. The participant
        gets a receipt. Any draft is voided. From: `intent_served`, `credit_to_revise`,
        `inquiry_asked_late`. Roles: analyst.'
      summary: Enter a request for an inquiry that came by letter
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EnterInquiryRequestRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/EnterInquiryRequestRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/intent/:
    post:
      operationId: post_cases_intent
      description: 'The participant may then ask for an inquiry. From: `explanation_to_weigh`,
        `credit_to_revise`. Roles: analyst.'
      summary: Draft the notice of intent to revise
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/IntentRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/revision/:
    post:
      operationId: post_cases_revision
      description: 'No inquiry was asked for in time. This makes the revision final.
        From: `credit_to_revise`. Roles: analyst.'
      summary: Draft the notice of revision
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RevisionRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/open-inquiry/:
    post:
      operationId: post_cases_open_inquiry
      description: 'For when it is not clear that the credits should be revised, or
        at what price. From: `explanation_to_weigh`, `intent_served`, `credit_to_revise`.
        Roles: analyst.'
      summary: Draft the notice of an inquiry
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OpenInquiryRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/acknowledge-request/:
    post:
      operationId: post_cases_acknowledge_request
      description: 'It came in time, so an inquiry follows. From: `inquiry_asked`.
        Roles: analyst.'
      summary: Draft the acknowledgement of the request
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AcknowledgeRequestRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/deny-request/:
    post:
      operationId: post_cases_deny_request
      description: 'The request came late, so the revision goes ahead. From: `inquiry_asked_late`.
        Roles: analyst.'
      summary: Draft the denial of the request
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DenyRequestRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/meeting/:
    post:
      operationId: post_cases_meeting
      description: 'Agree the day with the participant first. A new notice moves a
        meeting. From: `inquiry_open`, `meeting_set`, `meeting_due`. Roles: analyst.'
      summary: Draft the notice of the meeting
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MeetingRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/minutes/:
    post:
      operationId: post_cases_minutes
      description: 'Say who attended, and what was presented and discussed. From:
        `meeting_due`. Roles: analyst.'
      summary: Draft the minutes of the meeting
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MinutesRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/recalculation/:
    post:
      operationId: post_cases_recalculation
      description: 'Record any price that was found first. This makes the revision
        final. From: `inquiry_held`, `in_dispute_resolution`. Roles: analyst.'
      summary: Draft the notice of recalculation
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RecalculationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/referral/:
    post:
      operationId: post_cases_referral
      description: 'The case stays open until the dispute has an outcome. From: `inquiry_held`.
        Roles: analyst.'
      summary: Draft the referral to dispute resolution
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReferralRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/agreed-price/:
    post:
      operationId: post_cases_agreed_price
      description: 'It takes the limit''s place in the adjustment. The screens stay
        as they are. From: `awaiting_explanation`, `explanation_to_weigh`, `intent_served`,
        `credit_to_revise`, `inquiry_asked`, `inquiry_asked_late`, `inquiry_open`,
        `meeting_set`, `meeting_due`, `inquiry_held`, `in_dispute_resolution`. Roles:
        analyst.'
      summary: Record a price agreed or found
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AgreedPriceRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/agreed-amount/:
    post:
      operationId: post_cases_agreed_amount
      description: 'It takes the place of the day''s total. From: `awaiting_explanation`,
        `explanation_to_weigh`, `intent_served`, `credit_to_revise`, `inquiry_asked`,
        `inquiry_asked_late`, `inquiry_open`, `meeting_set`, `meeting_due`, `inquiry_held`,
        `in_dispute_resolution`. Roles: analyst.'
      summary: Record an agreed amount
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AgreedAmountRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/termination/:
    post:
      operationId: post_cases_termination
      description: 'This ends the review, and nothing is taken back. From: `awaiting_explanation`,
        `explanation_to_weigh`, `intent_served`, `credit_to_revise`, `inquiry_asked`,
        `inquiry_asked_late`, `inquiry_open`, `meeting_set`, `meeting_due`, `inquiry_held`,
        `in_dispute_resolution`. Roles: analyst.'
      summary: Draft the notice of termination
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TerminationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/interest/:
    post:
      operationId: post_cases_interest
      description: 'It is exported with the revision. The sum of both goes to those
        who pay uplift. From: `charged`. Roles: settlements.'
      summary: Enter the interest
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InterestRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/guarantees-rechecked/:
    post:
      operationId: post_cases_guarantees_rechecked
      description: 'A revised credit can change the facility''s start-up, day-ahead
        and intertie guarantee payments. Adjust those in the same billing period if
        you can. From: `charged`, `exported`, `settled`, `reversed`. Roles: settlements.'
      summary: Record the recheck of guarantee payments
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GuaranteesRecheckedRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/issue/:
    post:
      operationId: post_batches_issue
      description: 'They are issued in the background. One that is refused does not
        hold up the rest. Roles: approver.'
      summary: Issue several of one participant's drafts, with one email
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewBatchIssueRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BatchIssue'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/issues/{id}/:
    get:
      operationId: get_batches_issues
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: How the issuing of a batch went
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - batches
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BatchIssue'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/jobs/{id}/cancel/:
    post:
      operationId: post_jobs_cancel
      description: 'One that is running stops at its next step. What it has already
        done stays done. Roles: analyst, approver, manager.'
      summary: Cancel the issuing of a batch, an assessment, a rerun, a what-if or
        a survey
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - jobs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/open/:
    post:
      operationId: post_batches_open
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Open the case
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchOpenRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/first-notice/:
    post:
      operationId: post_batches_first_notice
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Draft the first notice
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchFirstNoticeRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/BatchFirstNoticeRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/decide-all/:
    post:
      operationId: post_batches_decide_all
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Accept or reject all requests
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchDecideAllRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/second-notice/:
    post:
      operationId: post_batches_second_notice
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Draft the second notice
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchSecondNoticeRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/discontinuation/:
    post:
      operationId: post_batches_discontinuation
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Draft a discontinuation
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchDiscontinuationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/rerun/:
    post:
      operationId: post_batches_rerun
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Rerun the tests
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchRerunRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/dismiss/:
    post:
      operationId: post_batches_dismiss
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Dismiss
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchDismissRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/confirm-dismissal/:
    post:
      operationId: post_batches_confirm_dismissal
      description: 'On all of the cases, or on none. Roles: approver.'
      summary: Confirm the dismissal
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchConfirmDismissalRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/reopen/:
    post:
      operationId: post_batches_reopen
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Reopen
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchReopenRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/ask/:
    post:
      operationId: post_batches_ask
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Ask for information
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchAskRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/admit/:
    post:
      operationId: post_batches_admit
      description: 'On all of the cases, or on none. Roles: approver.'
      summary: Admit a late submission
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchAdmitRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/refuse/:
    post:
      operationId: post_batches_refuse
      description: 'On all of the cases, or on none. Roles: approver.'
      summary: Refuse a late submission
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchRefuseRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/extend/:
    post:
      operationId: post_batches_extend
      description: 'On all of the cases, or on none. Roles: approver.'
      summary: Extend the time
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchExtendRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/later-receipt/:
    post:
      operationId: post_batches_later_receipt
      description: 'On all of the cases, or on none. Roles: approver.'
      summary: Record a later receipt
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchLaterReceiptRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/correction/:
    post:
      operationId: post_batches_correction
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Correct the notice
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchCorrectionRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/return/:
    post:
      operationId: post_batches_return
      description: 'On all of the cases, or on none. Roles: approver.'
      summary: Return the draft
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchReturnRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/withdraw/:
    post:
      operationId: post_batches_withdraw
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Withdraw the draft
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchWithdrawRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/approve/:
    post:
      operationId: post_batches_approve
      description: 'On all of the cases, or on none. Roles: approver.'
      summary: Give the first approval
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchApproveRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/adjustment/:
    post:
      operationId: post_batches_adjustment
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Adjust the charge
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchAdjustmentRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/reject-disagreement/:
    post:
      operationId: post_batches_reject_disagreement
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Reject the disagreement
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchRejectDisagreementRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/enter-disagreement/:
    post:
      operationId: post_batches_enter_disagreement
      description: 'On all of the cases, or on none. Roles: settlements.'
      summary: Enter a disagreement that came by letter
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchEnterDisagreementRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/BatchEnterDisagreementRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/clear-flag/:
    post:
      operationId: post_batches_clear_flag
      description: 'On all of the cases, or on none. Roles: approver.'
      summary: Let the charge stand
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchClearFlagRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/assign/:
    post:
      operationId: post_batches_assign
      description: 'On all of the cases, or on none. Roles: manager.'
      summary: Assign
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchAssignRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/hand-over/:
    post:
      operationId: post_batches_hand_over
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Hand over
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchHandOverRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/ask-for-review/:
    post:
      operationId: post_batches_ask_for_review
      description: 'On all of the cases, or on none. Roles: analyst, approver.'
      summary: Ask for a review
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchAskForReviewRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/adjust-payments/:
    post:
      operationId: post_batches_adjust_payments
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Adjust the payments
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchAdjustPaymentsRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/keep-payments/:
    post:
      operationId: post_batches_keep_payments
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Let the payments stand
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchKeepPaymentsRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/charge-for-fuel/:
    post:
      operationId: post_batches_charge_for_fuel
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Charge for the unproved fuel
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchChargeForFuelRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/close-fuel/:
    post:
      operationId: post_batches_close_fuel
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Close without a charge
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchCloseFuelRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/decide-cost/:
    post:
      operationId: post_batches_decide_cost
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Decide a cost
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchDecideCostRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/reopen-claim/:
    post:
      operationId: post_batches_reopen_claim
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Reopen the claim
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchReopenClaimRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/credit-costs/:
    post:
      operationId: post_batches_credit_costs
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Credit the claim
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchCreditCostsRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/refuse-claim/:
    post:
      operationId: post_batches_refuse_claim
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Refuse the claim
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchRefuseClaimRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/possible-recalculation/:
    post:
      operationId: post_batches_possible_recalculation
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Draft the notice of possible recalculation
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchPossibleRecalculationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/drop-review/:
    post:
      operationId: post_batches_drop_review
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Drop the review
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchDropReviewRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/accept-prices/:
    post:
      operationId: post_batches_accept_prices
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Accept the prices as near to cost
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchAcceptPricesRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/resume-review/:
    post:
      operationId: post_batches_resume_review
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Resume the review
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchResumeReviewRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/replacement-price/:
    post:
      operationId: post_batches_replacement_price
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Give a replacement price
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchReplacementPriceRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/extend-explanation/:
    post:
      operationId: post_batches_extend_explanation
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Extend the time to explain
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchExtendExplanationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/enter-explanation/:
    post:
      operationId: post_batches_enter_explanation
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Enter an explanation that came by letter
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchEnterExplanationRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/BatchEnterExplanationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/enter-inquiry-request/:
    post:
      operationId: post_batches_enter_inquiry_request
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Enter a request for an inquiry that came by letter
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchEnterInquiryRequestRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/BatchEnterInquiryRequestRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/intent/:
    post:
      operationId: post_batches_intent
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Draft the notice of intent to revise
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchIntentRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/revision/:
    post:
      operationId: post_batches_revision
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Draft the notice of revision
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchRevisionRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/open-inquiry/:
    post:
      operationId: post_batches_open_inquiry
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Draft the notice of an inquiry
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchOpenInquiryRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/acknowledge-request/:
    post:
      operationId: post_batches_acknowledge_request
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Draft the acknowledgement of the request
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchAcknowledgeRequestRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/deny-request/:
    post:
      operationId: post_batches_deny_request
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Draft the denial of the request
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchDenyRequestRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/meeting/:
    post:
      operationId: post_batches_meeting
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Draft the notice of the meeting
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchMeetingRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/minutes/:
    post:
      operationId: post_batches_minutes
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Draft the minutes of the meeting
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchMinutesRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/recalculation/:
    post:
      operationId: post_batches_recalculation
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Draft the notice of recalculation
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchRecalculationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/referral/:
    post:
      operationId: post_batches_referral
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Draft the referral to dispute resolution
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchReferralRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/agreed-price/:
    post:
      operationId: post_batches_agreed_price
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Record a price agreed or found
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchAgreedPriceRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/agreed-amount/:
    post:
      operationId: post_batches_agreed_amount
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Record an agreed amount
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchAgreedAmountRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/termination/:
    post:
      operationId: post_batches_termination
      description: 'On all of the cases, or on none. Roles: analyst.'
      summary: Draft the notice of termination
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchTerminationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/interest/:
    post:
      operationId: post_batches_interest
      description: 'On all of the cases, or on none. Roles: settlements.'
      summary: Enter the interest
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchInterestRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/batches/guarantees-rechecked/:
    post:
      operationId: post_batches_guarantees_rechecked
      description: 'On all of the cases, or on none. Roles: settlements.'
      summary: Record the recheck of guarantee payments
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - batches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchGuaranteesRecheckedRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/notices/:
    get:
      operationId: list_notices
      summary: Notices and receipts, oldest first
      parameters:
      - in: query
        name: case
        schema:
          type: integer
      - in: query
        name: issued_from
        schema:
          type: string
          format: date
      - in: query
        name: issued_to
        schema:
          type: string
          format: date
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - first
          - interim
          - second
          - discontinuation
          - correction
          - adjustment
          - receipt
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: participant
        schema:
          type: string
        description: Its whole name.
      tags:
      - notices
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNoticeList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/notices/{number}/:
    get:
      operationId: get_notices
      description: For its recipient this counts as opening it.
      summary: Read a notice
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      tags:
      - notices
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeNotice'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/notices/{number}.pdf:
    get:
      operationId: get_notices_pdf
      summary: A notice's PDF
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      tags:
      - notices
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/notices/{number}/enclosures/{place}/:
    get:
      operationId: get_notices_enclosures
      summary: A notice's enclosure
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      - in: path
        name: place
        schema:
          type: integer
        required: true
      tags:
      - notices
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/notices/{number}/bundle.zip:
    get:
      operationId: get_notices_bundle_zip
      summary: The participant's evidence bundle
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      tags:
      - notices
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/notices/{number}/auditor-bundle.zip:
    get:
      operationId: get_notices_auditor_bundle_zip
      summary: The complete bundle
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      tags:
      - notices
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/cases/:
    get:
      operationId: list_portal_cases
      summary: Your organisations' cases, newest first
      parameters:
      - in: query
        name: day_from
        schema:
          type: string
          format: date
      - in: query
        name: day_to
        schema:
          type: string
          format: date
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - physical
          - intertie
          - make_whole
          - dearer_fuel
          - cost_recovery
          - credits
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: participant
        schema:
          type: string
        description: Its whole name.
      - in: query
        name: representations_from
        schema:
          type: string
          format: date
      - in: query
        name: representations_to
        schema:
          type: string
          format: date
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOwnCaseList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/cases/{id}/:
    get:
      operationId: get_portal_cases
      summary: One of your cases
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnWholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/cases/{id}/submissions/:
    get:
      operationId: list_portal_cases_submissions
      summary: What you have submitted on a case
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOwnSubmissionList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_portal_cases_submissions
      description: For submitters. A late one is kept, and waits for an approver.
        With attachments, send `requests` as JSON.
      summary: Submit representations, or answer a request for information
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewSubmissionRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewSubmissionRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnSubmission'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/submissions/:
    post:
      operationId: post_portal_submissions
      description: For submitters. All must be on time, and to the same participant.
        With attachments, send `answers` as JSON.
      summary: Answer several notices with one submission, and one receipt
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewJointSubmissionRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewJointSubmissionRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JointSubmission'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/cases/{id}/disagree/:
    post:
      operationId: post_portal_cases_disagree
      description: For submitters.
      summary: File a notice of disagreement with a charge
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DisagreementRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/DisagreementRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnSubmission'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/cases/{id}/waive/:
    post:
      operationId: post_portal_cases_waive
      description: For submitters.
      summary: Waive the rest of the time for representations
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WaiveRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnWholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/cases/{id}/fuel-proof/:
    post:
      operationId: post_portal_cases_fuel_proof
      description: Show that the resource burnt the dearer fuel in the hours for which
        it was approved. You get a receipt.
      summary: Send proof of the fuel
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OwnFuelProofRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/OwnFuelProofRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnWholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/cases/{id}/explain-prices/:
    post:
      operationId: post_portal_cases_explain_prices
      description: Say why the credits should stand, or ask for another price. You
        get a receipt.
      summary: Explain your prices
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OwnExplainPricesRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/OwnExplainPricesRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnWholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/cases/{id}/request-inquiry/:
    post:
      operationId: post_portal_cases_request_inquiry
      description: An inquiry establishes your costs or value at a meeting. Nothing
        is revised meanwhile. A late request is denied.
      summary: Ask for an inquiry
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OwnRequestInquiryRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/OwnRequestInquiryRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnWholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/cases/{id}/inquiry-information/:
    post:
      operationId: post_portal_cases_inquiry_information
      description: You may send it in several parts. You get a receipt for each.
      summary: Send information for the inquiry
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OwnInquiryInformationRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/OwnInquiryInformationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnWholeCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/cases/{id}/files/{file_id}/:
    get:
      operationId: get_portal_cases_files
      summary: A file that you attached
      parameters:
      - in: path
        name: file_id
        schema:
          type: integer
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/registers/:
    get:
      operationId: list_registers
      description: 'Roles: analyst, approver, settlements, manager, auditor, administrator.'
      summary: The registers that you may read
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - registers
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRegisterList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/registers/{name}/rows/:
    get:
      operationId: list_registers_rows
      summary: A register's rows
      parameters:
      - in: path
        name: name
        schema:
          type: string
        required: true
      - in: query
        name: 'on'
        schema:
          type: string
          format: date
        description: Only the rows that bear on this dispatch day.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: q
        schema:
          type: string
          maxLength: 200
        description: Text in any column.
      tags:
      - registers
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRegisterRowList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/registers/{name}/export.csv:
    get:
      operationId: get_registers_export_csv
      summary: A register, as its import reads it
      parameters:
      - in: path
        name: name
        schema:
          type: string
        required: true
      tags:
      - registers
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/registers/{name}/imports/:
    post:
      operationId: post_registers_imports
      summary: Check a file, and learn what it would change
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: name
        schema:
          type: string
        required: true
      tags:
      - registers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RegisterImportRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/RegisterImportRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RegisterPreview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/registers/{name}/imports/{id}/confirm/:
    post:
      operationId: post_registers_imports_confirm
      summary: Import a file that was checked
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: name
        schema:
          type: string
        required: true
      tags:
      - registers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RegisterConfirmationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RegisterVersion'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/names/:
    get:
      operationId: list_names
      description: 'Roles: analyst, approver, manager, auditor, administrator.'
      summary: The current names, each with its old ones
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - names
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNameList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/names/correct/:
    post:
      operationId: post_names_correct
      description: 'Roles: analyst, administrator.'
      summary: Correct a name. For a participant with users or notices, more than
        its spelling needs a second person
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - names
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NameCorrectionRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NameOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/names/merge/:
    post:
      operationId: post_names_merge
      description: 'Roles: analyst, administrator.'
      summary: Propose that a duplicate be merged into the name that stays
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - names
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NameMergeRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NameOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/names/remove/:
    post:
      operationId: post_names_remove
      description: 'Roles: analyst, administrator.'
      summary: Remove a participant, or an old name, that nothing uses
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - names
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NameRemovalRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NameOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/names/proposals/:
    get:
      operationId: list_names_proposals
      description: 'Roles: analyst, approver, manager, auditor, administrator.'
      summary: The changes of name that need, or needed, a second person
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - names
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNameProposalList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/names/proposals/{id}/approve/:
    post:
      operationId: post_names_proposals_approve
      description: 'Roles: approver, manager, administrator.'
      summary: Approve someone else's proposal, which takes effect at once
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - names
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NameDecisionRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NameProposal'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/names/proposals/{id}/reject/:
    post:
      operationId: post_names_proposals_reject
      summary: Reject a proposal, or take back your own
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - names
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NameDecisionRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NameProposal'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/network/{day}/:
    get:
      operationId: get_network
      description: 'Roles: analyst, approver, manager, auditor, administrator.'
      summary: The registered network on a dispatch day
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - network
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkSummary'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/network/imports/:
    post:
      operationId: post_network_imports
      description: 'Roles: analyst, administrator.'
      summary: Check a MATPOWER case, and learn what it would change
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - network
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MatpowerImportRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/MatpowerImportRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CasePreview'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/network/imports/{id}/confirm/:
    post:
      operationId: post_network_imports_confirm
      description: 'Roles: analyst, administrator.'
      summary: Replace the registered branches and reference bus with a case that
        was checked
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - network
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MatpowerConfirmationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkSummary'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/versions/:
    get:
      operationId: list_reference_values_versions
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Every registered version, in order of its first dispatch day
      parameters:
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - quantity
          - level
          - costs
          - operating
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: resource
        schema:
          type: string
          maxLength: 200
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReferenceVersionList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/hours/{day}/{resource}/:
    get:
      operationId: list_reference_values_hours
      description: 'A row with no `quantity_mw` is a gap. Roles: analyst, approver,
        manager, auditor.'
      summary: How each hour's reference quantity is reached on a day
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: path
        name: resource
        schema:
          type: string
        required: true
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReferenceHourList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/proposals/:
    get:
      operationId: list_reference_values_proposals
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Proposals of versions, newest first
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReferenceProposalList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_reference_values_proposals
      description: 'Nothing changes until it has been proposed, and an approver has
        registered it. Roles: analyst.'
      summary: Preview a file of reference quantities, level curves, costs or non-financial
        levels
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewReferenceProposalRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewReferenceProposalRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeReferenceProposal'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/proposals/{id}/:
    get:
      operationId: get_reference_values_proposals
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: A proposal, with what it would change
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeReferenceProposal'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/proposals/{id}/propose/:
    post:
      operationId: post_reference_values_proposals_propose
      description: 'Roles: analyst.'
      summary: Propose what was previewed
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReferenceProposeRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeReferenceProposal'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/proposals/{id}/register/:
    post:
      operationId: post_reference_values_proposals_register
      description: 'Roles: approver.'
      summary: Register a proposal
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReferenceRegisterRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeReferenceProposal'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/proposals/{id}/return/:
    post:
      operationId: post_reference_values_proposals_return
      description: 'Roles: approver.'
      summary: Return a proposal
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReferenceSendBackRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeReferenceProposal'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/proposals/{id}/withdraw/:
    post:
      operationId: post_reference_values_proposals_withdraw
      description: 'Roles: analyst.'
      summary: Withdraw a proposal
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReferenceWithdrawRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeReferenceProposal'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/temperatures/:
    post:
      operationId: post_reference_values_temperatures
      description: 'Roles: analyst.'
      summary: Import temperatures
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HourlyFileRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/HourlyFileRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReferenceImport'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/measurements/:
    post:
      operationId: post_reference_values_measurements
      description: 'Roles: analyst.'
      summary: Import measurements, such as humidity, river flow or head
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HourlyFileRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/HourlyFileRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReferenceImport'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/series/:
    post:
      operationId: post_reference_values_series
      description: 'Roles: analyst.'
      summary: Import hourly series
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HourlyFileRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/HourlyFileRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReferenceImport'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/imports/:
    get:
      operationId: list_reference_values_imports
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Changes to outages, temperatures, series and versions, newest first,
        with the findings that each closed
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReferenceImportList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/imports/{id}/:
    get:
      operationId: get_reference_values_imports
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: A change, with what it did. Read it until `waiting` is 0
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReferenceImport'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-values/hours/{day}/{resource}/:
    get:
      operationId: list_portal_reference_values_hours
      summary: How each hour's reference quantity is reached, on a day on which you
        held the resource
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: path
        name: resource
        schema:
          type: string
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReferenceHourList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/quantities.csv:
    get:
      operationId: get_reference_values_quantities_csv
      summary: All values of the kind `quantity`
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-values/quantities.csv:
    get:
      operationId: get_portal_reference_values_quantities_csv
      summary: Your values of the kind `quantity`
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/levels.csv:
    get:
      operationId: get_reference_values_levels_csv
      summary: All values of the kind `level`
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-values/levels.csv:
    get:
      operationId: get_portal_reference_values_levels_csv
      summary: Your values of the kind `level`
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/costs.csv:
    get:
      operationId: get_reference_values_costs_csv
      summary: All values of the kind `costs`
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-values/costs.csv:
    get:
      operationId: get_portal_reference_values_costs_csv
      summary: Your values of the kind `costs`
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/non-financial.csv:
    get:
      operationId: get_reference_values_non_financial_csv
      summary: All values of the kind `operating`
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-values/non-financial.csv:
    get:
      operationId: get_portal_reference_values_non_financial_csv
      summary: Your values of the kind `operating`
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/generators/:
    get:
      operationId: list_reference_values_generators
      description: 'To match them, import the registers `resources` and `generators`.
        Roles: analyst, approver, manager, auditor.'
      summary: The reported generators that have no resource yet
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWaitingGeneratorList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/generators/reports/:
    post:
      operationId: post_reference_values_generators_reports
      description: 'Roles: analyst.'
      summary: Import generator output and capability reports, daily or monthly
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GeneratorReportsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/GeneratorReportsRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GeneratorImports'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/generators/hours/{day}/{resource}/:
    get:
      operationId: list_reference_values_generators_hours
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: What the generator reports say of a resource on a day. Null is unknown
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: path
        name: resource
        schema:
          type: string
        required: true
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReportedHourList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/requests/:
    get:
      operationId: list_reference_values_requests
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Participants' requests for changes, newest first, with their reviews
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeRequestList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/requests/{id}/files/{file_id}/:
    get:
      operationId: get_reference_values_requests_files
      summary: A document of a request, or a reviewer's report
      parameters:
      - in: path
        name: file_id
        schema:
          type: integer
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/requests/{id}/refuse/:
    post:
      operationId: post_reference_values_requests_refuse
      description: 'Roles: approver.'
      summary: Refuse the request
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangeRequestRefuseRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangeRequest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/requests/{id}/assign/:
    post:
      operationId: post_reference_values_requests_assign
      description: 'Roles: analyst, approver.'
      summary: Assign a reviewer
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangeRequestAssignRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangeRequest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/requests/{id}/report/:
    post:
      operationId: post_reference_values_requests_report
      description: 'Roles: analyst, approver.'
      summary: Record the reviewer's report
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangeRequestReportRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ChangeRequestReportRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangeRequest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/requests/{id}/outcome/:
    post:
      operationId: post_reference_values_requests_outcome
      description: 'Roles: approver.'
      summary: Record the review's outcome
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangeRequestOutcomeRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangeRequest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/reference-values/requests/:
    get:
      operationId: list_portal_reference_values_requests
      summary: Your requests for changes to reference values, newest first
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeRequestList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_portal_reference_values_requests
      summary: Ask for a change to a reference value of yours
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewChangeRequestRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewChangeRequestRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangeRequest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/reference-values/requests/{id}/files/{file_id}/:
    get:
      operationId: get_portal_reference_values_requests_files
      summary: A document of a request, or a reviewer's report
      parameters:
      - in: path
        name: file_id
        schema:
          type: integer
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-values/requests/{id}/review/:
    post:
      operationId: post_portal_reference_values_requests_review
      summary: Ask for independent review of the answer to your request
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewReviewRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewReviewRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangeRequest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/reference-values/requests/{id}/withdraw/:
    post:
      operationId: post_portal_reference_values_requests_withdraw
      summary: Withdraw a request of yours that is not decided, and is not under independent
        review
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangeRequest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/requests/{id}/as-asked/:
    post:
      operationId: post_reference_values_requests_as_asked
      description: 'Roles: analyst.'
      summary: Preview the values that a request gives, as a proposal that answers
        it
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeReferenceProposal'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/reference-values/proposed/:
    get:
      operationId: list_portal_reference_values_proposed
      summary: What we have proposed for your resources without being asked, newest
        first
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedIntendedValuesList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-values/proposed/{id}/:
    get:
      operationId: get_portal_reference_values_proposed
      summary: Values that we have proposed for your resources. Staff see that you
        have opened them
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeIntendedValues'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-values/proposed/{id}/review/:
    post:
      operationId: post_portal_reference_values_proposed_review
      summary: Ask for independent review of values that are to be registered, which
        holds them back
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewReviewOfIntendedRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewReviewOfIntendedRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangeRequest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/reference-values/reviews/:
    post:
      operationId: post_portal_reference_values_reviews
      summary: Ask for independent review of a reference value of yours that is in
        force
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewReviewOfRegisteredRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewReviewOfRegisteredRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangeRequest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/declarations/:
    get:
      operationId: list_reference_values_declarations
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Participants' declarations of their market control entity, newest first
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDeclarationList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/declarations/{id}/:
    get:
      operationId: get_reference_values_declarations
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: A declaration, with what accepting it would do
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeDeclaration'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/declarations/{id}/accept/:
    post:
      operationId: post_reference_values_declarations_accept
      description: 'Roles: analyst.'
      summary: Accept a declaration, which enters it in the registers
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AcceptDeclarationRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeDeclaration'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/declarations/{id}/refuse/:
    post:
      operationId: post_reference_values_declarations_refuse
      description: 'Roles: analyst.'
      summary: Refuse a declaration
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RefuseDeclarationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeDeclaration'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/declarations/{id}/files/{file_id}/:
    get:
      operationId: get_reference_values_declarations_files
      summary: A document of a declaration
      parameters:
      - in: path
        name: file_id
        schema:
          type: integer
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-values/declarations/:
    get:
      operationId: list_portal_reference_values_declarations
      summary: Your declarations of your market control entity, newest first
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDeclarationList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_portal_reference_values_declarations
      summary: Declare your market control entity. It counts once it is accepted
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewDeclarationRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewDeclarationRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Declaration'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/reference-values/declarations/{id}/files/{file_id}/:
    get:
      operationId: get_portal_reference_values_declarations_files
      summary: A document of a declaration
      parameters:
      - in: path
        name: file_id
        schema:
          type: integer
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-levels/hours/{day}/{resource}/:
    get:
      operationId: list_reference_levels_hours
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The levels that a resource's costs give in each market and hour of
        a day, with their arithmetic
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: path
        name: resource
        schema:
          type: string
        required: true
      tags:
      - reference_levels
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedHourLevelsList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-levels/hours/{day}/{resource}/:
    get:
      operationId: list_portal_reference_levels_hours
      summary: The levels that your costs give, on a day on which you held the resource
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: path
        name: resource
        schema:
          type: string
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedHourLevelsList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-levels/costs/:
    post:
      operationId: post_portal_reference_levels_costs
      summary: Send the costs of a resource of yours, as a file. They become a request
        for a change
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewCostsRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewCostsRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangeRequest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-levels/{day}/reference_levels.csv:
    get:
      operationId: get_reference_levels_reference_levels_csv
      summary: All levels of a day, as a day folder's `reference_levels.csv`. A level
        that is missing is blank
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - reference_levels
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-levels/{day}/reference_levels.csv:
    get:
      operationId: get_portal_reference_levels_reference_levels_csv
      summary: Your levels of a day, as a day folder's `reference_levels.csv`. A level
        that is missing is blank
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-levels/{day}/commitment_levels.csv:
    get:
      operationId: get_reference_levels_commitment_levels_csv
      summary: All levels of a day, as a day folder's `commitment_levels.csv`. A level
        that is missing is blank
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - reference_levels
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-levels/{day}/commitment_levels.csv:
    get:
      operationId: get_portal_reference_levels_commitment_levels_csv
      summary: Your levels of a day, as a day folder's `commitment_levels.csv`. A
        level that is missing is blank
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/fuel-requests/:
    get:
      operationId: list_reference_values_fuel_requests
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Fuel requests, newest first
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFuelRequestList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/fuel-requests/report.csv:
    get:
      operationId: get_reference_values_fuel_requests_report_csv
      summary: Every fuel request, and what was decided
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/fuel-requests/{id}/files/{file_id}/:
    get:
      operationId: get_reference_values_fuel_requests_files
      summary: A document of a fuel request
      parameters:
      - in: path
        name: file_id
        schema:
          type: integer
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-values/fuel-requests/{id}/approve/:
    post:
      operationId: post_reference_values_fuel_requests_approve
      description: 'Roles: analyst, approver.'
      summary: Approve a fuel request, before it closes
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FuelRequestApproveRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuelRequest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reference-values/fuel-requests/{id}/refuse/:
    post:
      operationId: post_reference_values_fuel_requests_refuse
      description: 'Roles: analyst, approver.'
      summary: Refuse a fuel request, before it closes
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference_values
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FuelRequestRefuseRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuelRequest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/reference-values/fuel-requests/:
    get:
      operationId: list_portal_reference_values_fuel_requests
      summary: Your fuel requests, newest first
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFuelRequestList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_portal_reference_values_fuel_requests
      summary: Ask for a higher fuel price, or for the dearer fuel, in some hours
        of a day
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewFuelRequestRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewFuelRequestRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuelRequest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/reference-values/fuel-requests/report.csv:
    get:
      operationId: get_portal_reference_values_fuel_requests_report_csv
      summary: Your fuel requests, and what was decided
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-values/fuel-requests/{id}/:
    get:
      operationId: get_portal_reference_values_fuel_requests
      summary: A fuel request of yours, and what was decided
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuelRequest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-values/fuel-requests/{id}/withdraw/:
    post:
      operationId: post_portal_reference_values_fuel_requests_withdraw
      summary: Withdraw a fuel request of yours, before it closes
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuelRequest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/reference-values/fuel-requests/{id}/files/{file_id}/:
    get:
      operationId: get_portal_reference_values_fuel_requests_files
      summary: A document of a fuel request
      parameters:
      - in: path
        name: file_id
        schema:
          type: integer
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/claims/{day}/{resource}/file/:
    post:
      operationId: post_portal_claims_file
      description: For submitters. The first claim for a resource and day opens a
        case, and later ones join it. One that follows a refusal reopens the case,
        and one that follows a credit is a notice of disagreement with it.
      summary: Claim that a mitigated resource's fuel or opportunity cost was higher
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - in: path
        name: resource
        schema:
          type: string
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CostClaimRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CostClaimRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnCase'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/claims/{day}/{resource}/:
    get:
      operationId: get_portal_claims
      description: For submitters.
      summary: What may be claimed for one of your resources on a day
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - in: path
        name: resource
        schema:
          type: string
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Claimable'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reference-levels/{day}/non-financial/:
    get:
      operationId: list_reference_levels_non_financial
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Each resource's non-financial levels on a day, and whether they would
        reject its operating data
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - reference_levels
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNonFinancialStandingList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/reference-levels/{day}/non-financial/:
    get:
      operationId: list_portal_reference_levels_non_financial
      summary: The non-financial levels of the resources that you held on a day
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNonFinancialStandingList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/designations/:
    get:
      operationId: list_designations
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Decisions on designations, in the order in which they take effect
      parameters:
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - nca
          - dca-dam
          - dca-rtm
          - uncompetitive
          - reference
          - watch-injections
          - watch-withdrawals
          - uncontested-export
      - in: query
        name: name
        schema:
          type: string
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - designations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDesignationList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_designations
      description: 'With no date it takes effect as soon as the rules allow. Roles:
        manager.'
      summary: Decide on a designation, and publish it
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - designations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DesignationRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DesignationMade'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/designations/reviews/:
    get:
      operationId: list_designations_reviews
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Each area and zone against each criterion, now, with what is proposed
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - designations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDesignationReviewList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/designations/set-aside/:
    post:
      operationId: post_designations_set_aside
      description: 'Roles: manager.'
      summary: Set a proposal aside for a time
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - designations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetProposalAsideRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SetAside'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/designations/following/:
    get:
      operationId: get_designations_following
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Whether dynamic areas follow the rule by themselves
      tags:
      - designations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Following'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_designations_following
      description: 'Roles: manager.'
      summary: Set whether dynamic areas follow the rule by themselves
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - designations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetFollowingRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Following'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/designations/shadow-prices/:
    get:
      operationId: list_designations_shadow_prices
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The days whose shadow prices are loaded
      parameters:
      - in: query
        name: day_from
        schema:
          type: string
          format: date
      - in: query
        name: day_to
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
          enum:
          - DAM
          - PD
          - RTM
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - designations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBindingDayList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_designations_shadow_prices
      description: 'Roles: analyst.'
      summary: 'Load shadow prices: all of them, or none'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - designations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LoadShadowPricesRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/LoadShadowPricesRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ShadowPricesLoaded'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/designations/publish/:
    post:
      operationId: post_designations_publish
      description: 'For `nca` that is the yearly review. Roles: manager.'
      summary: Publish a report on designations as it stands
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - designations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PublishDesignationsRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bulletin'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/designations/global/{month}/publish/:
    post:
      operationId: post_designations_global_publish
      description: 'Roles: manager.'
      summary: Publish a month's hours of global market power
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: month
        schema:
          type: string
          pattern: ^[12]\d{3}-\d\d$
        required: true
      tags:
      - designations
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bulletin'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/public/designations/:
    get:
      operationId: list_public_designations
      summary: The published reports on designations and global market power, with
        every version
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: report
        schema:
          type: string
          maxLength: 200
        description: 'Its beginning will do: `dca`, `global-2026`.'
      - in: query
        name: versions
        schema:
          type: string
          enum:
          - all
          - current
      tags:
      - public
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBulletinList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/public/designations/{report}/v{version}.pdf:
    get:
      operationId: get_public_designations_pdf
      summary: A published report on designations
      parameters:
      - in: path
        name: report
        schema:
          type: string
        required: true
      - in: path
        name: version
        schema:
          type: integer
        required: true
      tags:
      - public
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/public/designations/{report}/v{version}.csv:
    get:
      operationId: get_public_designations_csv
      summary: A published report on designations
      parameters:
      - in: path
        name: report
        schema:
          type: string
        required: true
      - in: path
        name: version
        schema:
          type: integer
        required: true
      tags:
      - public
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/designations/surveys/:
    get:
      operationId: list_designations_surveys
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Surveys of congestion for potential constrained areas
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - designations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSurveyList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_designations_surveys
      description: 'Roles: analyst.'
      summary: Start a survey of the loaded days. Ask for it until `is_done`
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - designations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StartSurveyRequest'
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Survey'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/designations/surveys/{id}/:
    get:
      operationId: get_designations_surveys
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: A survey of congestion
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - designations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Survey'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/designations/surveys/areas/{id}/:
    get:
      operationId: get_designations_surveys_areas
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: An area that a survey proposes, with its evidence
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - designations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProposedArea'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/designations/surveys/areas/{id}/accept/:
    post:
      operationId: post_designations_surveys_areas_accept
      description: 'Roles: analyst.'
      summary: Register a proposed area from today, with those of its members and
        constraints that are listed
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - designations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AcceptAreaRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProposedArea'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/designations/surveys/areas/{id}/dismiss/:
    post:
      operationId: post_designations_surveys_areas_dismiss
      description: 'Roles: analyst.'
      summary: Dismiss a proposed area
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - designations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DismissAreaRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProposedArea'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/settlement/due/:
    get:
      operationId: list_settlement_due
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: The charges and credits that wait to be exported
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - settlement
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDueList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/settlement/batches/:
    get:
      operationId: list_settlement_batches
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: Settlement batches, newest first
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - settlement
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSettlementBatchList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_settlement_batches
      description: 'All of the cases go into it, or none is made. Roles: settlements.'
      summary: Export charges and credits as a settlement batch
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - settlement
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExportRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettlementBatch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/settlement/batches/{id}/:
    get:
      operationId: get_settlement_batches
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: One settlement batch, with its lines and their statements
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - settlement
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettlementBatch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/settlement/batches/{id}.csv:
    get:
      operationId: get_settlement_batches_csv
      summary: A settlement batch's file
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - settlement
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/settlement/batches/{id}/void/:
    post:
      operationId: post_settlement_batches_void
      description: 'Roles: settlements.'
      summary: Void a settlement batch that was rejected
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - settlement
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/VoidRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VoidedBatch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/settlement/batches/{id}/statement/:
    post:
      operationId: post_settlement_batches_statement
      description: '`amounts` has what the statement shows for each case that it carries.
        Roles: settlements.'
      summary: Record one statement for a settlement batch
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - settlement
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchStatementRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettlementBatch'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/settlement/statements/{id}/correct/:
    post:
      operationId: post_settlement_statements_correct
      description: 'Roles: settlements.'
      summary: Correct a statement that was recorded wrongly
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - settlement
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StatementCorrectionRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Posting'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/settlement/reconciliation/:
    get:
      operationId: list_settlement_reconciliation
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: Each charged case's notice against its settlement batches and statements
      parameters:
      - in: query
        name: day_from
        schema:
          type: string
          format: date
      - in: query
        name: day_to
        schema:
          type: string
          format: date
      - in: query
        name: differs
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - physical
          - intertie
          - make_whole
          - dearer_fuel
          - cost_recovery
          - credits
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: participant
        schema:
          type: string
        description: Its whole name.
      tags:
      - settlement
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReconciledList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/postings/:
    get:
      operationId: list_cases_postings
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: A case's charges and credits, each with its settlement batch and statements
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPostingList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/statement/:
    post:
      operationId: post_cases_statement
      description: 'A further one can be recorded while there is a difference. Roles:
        settlements.'
      summary: Record a statement for one of a case's postings
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewStatementRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Posting'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/disagreements/:
    get:
      operationId: list_cases_disagreements
      description: 'Roles: analyst, approver, manager, auditor, settlements.'
      summary: A case's notices of disagreement, each with its answer
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFollowedList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/cases/{id}/statements/:
    get:
      operationId: list_portal_cases_statements
      summary: The settlement statements that carried a case's charge, or its credit
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedToldStatementList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/cases/{id}/disagreements/:
    get:
      operationId: list_portal_cases_disagreements
      summary: Your notices of disagreement on a case, each with its answer
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFollowedList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/disagreements/:
    post:
      operationId: post_portal_disagreements
      description: For submitters. All must be on time, and to the same participant.
        With attachments, send `cases` as JSON.
      summary: File one notice of disagreement with several charges
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JointDisagreementRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/JointDisagreementRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JointSubmission'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/staff/:
    get:
      operationId: list_staff
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The people who can be asked for a review, or be a deputy
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - staff
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedColleagueList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/dismissals/:
    get:
      operationId: list_cases_dismissals
      description: 'A case that stands dismissed rests on the last. Roles: analyst,
        approver, manager, auditor.'
      summary: Each time that an analyst dismissed a case, or proposed to
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDismissalList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/reviews/:
    get:
      operationId: list_cases_reviews
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: A case's reviews, oldest first
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReviewList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reviews/:
    get:
      operationId: list_reviews
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The reviews that wait for your answer, with those of anyone for whom
        you are the deputy
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - reviews
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReviewList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reviews/{id}/:
    get:
      operationId: get_reviews
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: A review, with its answer
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reviews
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Review'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reviews/{id}/answer/:
    post:
      operationId: post_reviews_answer
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Answer a review that you were asked for
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reviews
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewReviewAnswerRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Review'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reviews/{id}/withdraw/:
    post:
      operationId: post_reviews_withdraw
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Withdraw a request for a review
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reviews
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Review'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/absences/:
    get:
      operationId: list_absences
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The absences that are under way or still to come
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - absences
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAbsenceList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_absences
      description: 'It is your own, unless you are a manager and give `absent`. Roles:
        analyst, approver, manager, auditor.'
      summary: Name a deputy for an absence
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - absences
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewAbsenceRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Absence'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/absences/{id}/end/:
    post:
      operationId: post_absences_end
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Cancel an absence, or end it now
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - absences
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Absence'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/news/:
    get:
      operationId: list_news
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: What you have been told of work that came to you, newest first
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - news
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNewsList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/news/read/:
    post:
      operationId: post_news_read
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Mark your news as read
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - news
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewsReadRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Unread'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/messages/:
    get:
      operationId: list_messages
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Inquiries, questions and requests for more time. Those that are waiting
        come first
      parameters:
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - inquiry
          - question
          - more_time
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: participant
        schema:
          type: string
        description: Its whole name.
      - in: query
        name: resource
        schema:
          type: string
        description: Its whole name.
      - in: query
        name: waiting_for
        schema:
          type: string
          enum:
          - participant
          - staff
      tags:
      - messages
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedThreadList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/messages/inquire/:
    post:
      operationId: post_messages_inquire
      description: 'It moves no deadline. Words that hold a case''s reference are
        refused. So are those that seem to hold an amount, a test or another participant''s
        name, unless `is_checked`. Roles: analyst.'
      summary: Send an informal inquiry
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - messages
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewInquiryRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewInquiryRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeThread'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/messages/:
    get:
      operationId: list_cases_messages
      summary: A case's questions and requests for more time, and the inquiries about
        its resource or trader
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - inquiry
          - question
          - more_time
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: participant
        schema:
          type: string
        description: Its whole name.
      - in: query
        name: resource
        schema:
          type: string
        description: Its whole name.
      - in: query
        name: waiting_for
        schema:
          type: string
          enum:
          - participant
          - staff
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedThreadList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/messages/{reference}/:
    get:
      operationId: get_messages
      summary: A thread, with its messages
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - messages
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeThread'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/messages/{reference}/files/{place}/:
    get:
      operationId: get_messages_files
      summary: A file that is attached to a thread
      parameters:
      - in: path
        name: place
        schema:
          type: integer
        required: true
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - messages
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/messages/{reference}/follow-up/:
    post:
      operationId: post_messages_follow_up
      description: 'For a thread of the kind inquiry. The inquiry then awaits an answer,
        and is on your list. Roles: analyst.'
      summary: Follow up, or move the due date
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - messages
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ThreadFollowUpRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ThreadFollowUpRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeThread'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/messages/{reference}/grant/:
    post:
      operationId: post_messages_grant
      description: 'For a thread of the kind more_time. This extends the time, and
        voids any pending draft. The deadline for a decision moves only with the participant''s
        consent, which covers no day after the one that it asked for. Roles: approver.'
      summary: Grant
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - messages
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ThreadGrantRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeThread'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/messages/{reference}/refuse/:
    post:
      operationId: post_messages_refuse
      description: 'For a thread of the kind more_time. The deadline stays as it is.
        Roles: approver.'
      summary: Refuse
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - messages
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ThreadRefuseRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeThread'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/messages/{reference}/answer/:
    post:
      operationId: post_messages_answer
      description: 'For a thread of the kind question or more_time. A message moves
        no deadline, and decides nothing. Roles: analyst, approver.'
      summary: Write back
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - messages
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ThreadAnswerRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ThreadAnswerRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeThread'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/messages/{reference}/close/:
    post:
      operationId: post_messages_close
      description: 'For a thread of the kind inquiry or question. Neither side can
        add to it afterwards. It changes no case. Roles: analyst, approver.'
      summary: Close
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - messages
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ThreadCloseRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeThread'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/messages/{reference}/withdraw/:
    post:
      operationId: post_messages_withdraw
      description: 'For a thread of the kind inquiry. The participant is told that
        no answer is needed. It can still read what was sent. Roles: analyst.'
      summary: Withdraw
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - messages
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ThreadWithdrawRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeThread'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/messages/:
    get:
      operationId: list_portal_messages
      summary: The operator's inquiries, your questions and your requests for more
        time. Those that are waiting come first
      parameters:
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - inquiry
          - question
          - more_time
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: participant
        schema:
          type: string
        description: Its whole name.
      - in: query
        name: resource
        schema:
          type: string
        description: Its whole name.
      - in: query
        name: waiting_for
        schema:
          type: string
          enum:
          - participant
          - staff
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedThreadList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/messages/question/:
    post:
      operationId: post_portal_messages_question
      description: For submitters. It is not a representation, and moves no deadline.
      summary: Ask a general question
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewQuestionRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewQuestionRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnWholeThread'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/cases/{id}/question/:
    post:
      operationId: post_portal_cases_question
      description: For submitters. It is not a representation, and moves no deadline.
      summary: Ask a question about a case
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewCaseQuestionRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewCaseQuestionRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnWholeThread'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/cases/{id}/more-time/:
    post:
      operationId: post_portal_cases_more_time
      description: For submitters. The deadline stands unless it is granted. `others`
        has the references of other open cases of yours, or `all`. Each gets a request
        of its own.
      summary: Ask for more time to make representations
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewRequestForTimeRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewRequestForTimeRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnWholeThread'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/messages/{reference}/:
    get:
      operationId: get_portal_messages
      summary: One of your threads, with its messages. Fetching it counts as reading
        it
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnWholeThread'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/messages/{reference}/reply/:
    post:
      operationId: post_portal_messages_reply
      description: For submitters.
      summary: Answer an inquiry, or add to a question or a request
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ThreadReplyRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ThreadReplyRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnWholeThread'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/messages/{reference}/withdraw/:
    post:
      operationId: post_portal_messages_withdraw
      description: For submitters.
      summary: Withdraw a request for more time
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RequestWithdrawalRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnWholeThread'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/messages/{reference}/files/{place}/:
    get:
      operationId: get_portal_messages_files
      summary: A file that is attached to a thread
      parameters:
      - in: path
        name: place
        schema:
          type: integer
        required: true
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/resources/:
    get:
      operationId: list_resources
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The resources in the register or in a loaded day
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - resources
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedResourceList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/resources/{name}/days/{day}/:
    get:
      operationId: get_resources_days
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: A resource's hours on one day, each with its offer curve
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - in: query
        name: market
        schema:
          enum:
          - DAM
          - RTM
          - ''
          type: string
          x-spec-enum-id: 051bcaa46704f17a
      - in: path
        name: name
        schema:
          type: string
          pattern: ^.+$
        required: true
      - in: query
        name: product
        schema:
          enum:
          - ENERGY
          - 10S
          - 10N
          - 30R
          - ''
          type: string
          x-spec-enum-id: d70f12ff5c5000dd
      tags:
      - resources
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ResourceHours'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/resources/{name}/hours.csv:
    get:
      operationId: get_resources_hours_csv
      summary: Every hour of a resource's 90 days
      parameters:
      - in: query
        name: market
        schema:
          enum:
          - DAM
          - RTM
          - ''
          type: string
          x-spec-enum-id: 051bcaa46704f17a
      - in: path
        name: name
        schema:
          type: string
          pattern: ^.+$
        required: true
      - in: query
        name: product
        schema:
          enum:
          - ENERGY
          - 10S
          - 10N
          - 30R
          - ''
          type: string
          x-spec-enum-id: d70f12ff5c5000dd
      - in: query
        name: to
        schema:
          type: string
          format: date
          nullable: true
        description: Last day.
      tags:
      - resources
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/resources/{name}/:
    get:
      operationId: get_resources
      description: 'Without a market and product, it gives those in which the resource
        failed most. Roles: analyst, approver, manager, auditor.'
      summary: A resource's 90 days, and all that is on record about it
      parameters:
      - in: query
        name: market
        schema:
          enum:
          - DAM
          - RTM
          - ''
          type: string
          x-spec-enum-id: 051bcaa46704f17a
      - in: path
        name: name
        schema:
          type: string
          pattern: ^.+$
        required: true
      - in: query
        name: product
        schema:
          enum:
          - ENERGY
          - 10S
          - 10N
          - 30R
          - ''
          type: string
          x-spec-enum-id: d70f12ff5c5000dd
      - in: query
        name: to
        schema:
          type: string
          format: date
          nullable: true
        description: Last day.
      tags:
      - resources
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ResourceHistory'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/participants/{name}/:
    get:
      operationId: get_participants
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: 'A participant: its people, resources, cases, money, multiplier and
        correspondence. An old name finds it too'
      parameters:
      - in: path
        name: name
        schema:
          type: string
          pattern: ^.+$
        required: true
      tags:
      - participants
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Company'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/entities/{name}/:
    get:
      operationId: get_entities
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: A market control entity, with the same parts as a participant
      parameters:
      - in: path
        name: name
        schema:
          type: string
          pattern: ^.+$
        required: true
      tags:
      - entities
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Company'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/traders/{name}/days/{day}/:
    get:
      operationId: get_traders_days
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: A trader's offers and bids on one day, each with its reference level
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - in: path
        name: name
        schema:
          type: string
          pattern: ^.+$
        required: true
      tags:
      - traders
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TraderHours'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/traders/{name}/:
    get:
      operationId: get_traders
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: A trader's 90 days of intertie offers, schedules and reference levels
      parameters:
      - in: path
        name: name
        schema:
          type: string
          pattern: ^.+$
        required: true
      - in: query
        name: to
        schema:
          type: string
          format: date
          nullable: true
        description: Last day.
      tags:
      - traders
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Trader'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/standing-notes/:
    get:
      operationId: list_standing_notes
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Standing notes, newest first, including those that are retired
      parameters:
      - in: query
        name: name
        schema:
          type: string
        description: Its whole name, or an old one.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - standing_notes
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStandingNoteList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_standing_notes
      description: 'Roles: analyst, approver, manager.'
      summary: Add a standing note on a participant or a market control entity
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - standing_notes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewStandingNoteRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StandingNote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/standing-notes/{id}/retire/:
    post:
      operationId: post_standing_notes_retire
      description: 'Roles: analyst, approver, manager.'
      summary: Retire a standing note. It stays on record
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - standing_notes
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StandingNote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/context/:
    get:
      operationId: get_cases_context
      description: A part is null where it does not apply, is not known yet, or is
        not for your role.
      summary: What else was going on around a case
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CaseContext'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/search/:
    get:
      operationId: get_search
      summary: Search all that you may see
      parameters:
      - in: query
        name: kind
        schema:
          enum:
          - days
          - resources
          - companies
          - areas
          - cases
          - notices
          - messages
          - requests
          - fuel
          - tickets
          - people
          - notes
          - batches
          - registers
          - ''
          type: string
          x-spec-enum-id: 156637a8f20e3df2
      - in: query
        name: q
        schema:
          type: string
          maxLength: 200
        description: Name, number or day.
      tags:
      - search
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SearchResult'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reports/summary/:
    get:
      operationId: get_reports_summary
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: 'What came of a period''s dispatch days: the funnel, the cases'' fates,
        repeat resources and results by area'
      parameters:
      - in: query
        name: end
        schema:
          type: string
          format: date
        description: The last. With only `start`, it is yesterday.
      - in: query
        name: period
        schema:
          type: string
          enum:
          - 30-days
          - 365-days
          - 90-days
          - month
          - quarter
        description: '`90-days`, unless dates are given.'
      - in: query
        name: start
        schema:
          type: string
          format: date
        description: The first dispatch day, in place of `period`.
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PeriodSummary'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reports/summary.pdf:
    get:
      operationId: get_reports_summary_pdf
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The summary on one page
      parameters:
      - in: query
        name: end
        schema:
          type: string
          format: date
        description: The last. With only `start`, it is yesterday.
      - in: query
        name: period
        schema:
          type: string
          enum:
          - 30-days
          - 365-days
          - 90-days
          - month
          - quarter
        description: '`90-days`, unless dates are given.'
      - in: query
        name: start
        schema:
          type: string
          format: date
        description: The first dispatch day, in place of `period`.
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/cases/{id}/brief.pdf:
    get:
      operationId: get_cases_brief_pdf
      summary: A case on one page, for staff only
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/check-offers/:
    post:
      operationId: post_portal_check_offers
      description: Nothing is stored, so an `Idempotency-Key` is ignored. With no
        offers it gives the least passing quantities and the highest passing prices.
        Each of `offers` replaces any before it, or in `sheet` or `costs`, for the
        same hours. With a file, send `offers` as JSON.
      summary: Check your offers for any day, with each condition supposed
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OffersRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/OffersRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OfferCheck'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/check-offers/{day}/offers.csv:
    get:
      operationId: get_portal_check_offers_offers_csv
      summary: A blank file of your offers, to fill in and check
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/multipliers/:
    get:
      operationId: list_portal_multipliers
      summary: The persistence multiplier of each of your market control entities,
        as your latest notice states it
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOwnMultiplierList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/cases/{id}/finding/:
    get:
      operationId: get_portal_cases_finding
      summary: A case's failed hours, from the latest notice that gives them
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NoticedFinding'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/cases/{id}/estimates/:
    get:
      operationId: get_portal_cases_estimates
      description: It is worked out from the notice alone. Once the case is decided,
        each estimate is null.
      summary: The most that can be charged if your requests are granted
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Estimates'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_portal_cases_estimates
      description: They follow those that you have submitted. Nothing is stored, so
        an `Idempotency-Key` is ignored.
      summary: Estimate further requests, without submitting them
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - portal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SupposingRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Estimates'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/cases/{id}/engine/:
    get:
      operationId: list_cases_engine
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: What the day-ahead engine changed in each simulation behind a case.
        It is other participants' data
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - cases
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEngineRecordList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/simulator/comparison/:
    get:
      operationId: get_simulator_comparison
      description: 'Roles: analyst, approver, manager, auditor, administrator.'
      summary: The day-ahead engine's as-offered prices against the settled ones,
        over all the days compared
      tags:
      - simulator
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EngineEvidence'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/simulator/comparison/days/:
    get:
      operationId: list_simulator_comparison_days
      description: 'Roles: analyst, approver, manager, auditor, administrator.'
      summary: Each loaded day's comparison, or why it has none. The newest is first
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      tags:
      - simulator
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedComparedDayList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/days/{day}/screening/:
    get:
      operationId: get_days_screening
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: A day's funnel, near misses, prices and gaps, as of its latest assessment
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DayScreening'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/days/{day}/explain/:
    get:
      operationId: get_days_explain
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: Why an hour was or was not flagged, as `mpm explain --json` gives it
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - in: query
        name: hour
        schema:
          type: integer
        description: From 1 to 24. Without it, every hour.
      - in: query
        name: market
        schema:
          type: string
          enum:
          - DAM
          - RTM
      - in: query
        name: product
        schema:
          type: string
          enum:
          - 10N
          - 10S
          - 30R
          - ENERGY
      - in: query
        name: resource
        schema:
          type: string
        description: Or a boundary entity resource, or a trader.
        required: true
      tags:
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Explanation'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/funnel/:
    get:
      operationId: get_funnel
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The funnel of a period
      parameters:
      - in: query
        name: day_from
        schema:
          type: string
          format: date
        required: true
      - in: query
        name: day_to
        schema:
          type: string
          format: date
        required: true
      tags:
      - funnel
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PeriodFunnel'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/simulations/:
    get:
      operationId: list_simulations
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The simulations that cases are waiting for, the highest ceiling first
      parameters:
      - in: query
        name: day
        schema:
          type: string
          format: date
      - in: query
        name: name
        schema:
          type: string
        description: Of a resource, trader or entity.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: sent
        schema:
          type: string
          enum:
          - 'no'
          - 'yes'
      tags:
      - simulations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedQueuedSimulationList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/simulations/download.zip:
    get:
      operationId: get_simulations_download_zip
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The inputs of queued simulations, and blank files for their prices,
        in a folder for each day
      parameters:
      - in: query
        name: day
        schema:
          type: string
          format: date
      - in: query
        name: name
        schema:
          type: string
        description: Of a resource, trader or entity.
      - in: query
        name: request
        schema:
          type: array
          items:
            type: string
        description: Repeat it to choose. Without it, the filters do.
      - in: query
        name: sent
        schema:
          type: string
          enum:
          - 'no'
          - 'yes'
      tags:
      - simulations
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/simulations/sent/:
    post:
      operationId: post_simulations_sent
      description: 'All are marked, or none. One that is marked already is refused.
        Roles: analyst.'
      summary: Mark simulations as sent
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - simulations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChosenSimulationsRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Marked'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/simulations/not-sent/:
    post:
      operationId: post_simulations_not_sent
      description: 'Roles: analyst.'
      summary: Take back the mark that simulations were sent
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - simulations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChosenSimulationsRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Marked'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/simulations/prices/:
    post:
      operationId: post_simulations_prices
      description: 'All are stored, or none. The cases that they bear on are rerun
        in the background. Roles: analyst.'
      summary: Upload simulated prices for any number of days
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - simulations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PricesOfDaysRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PricesOfDaysRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UploadedPrices'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/mitigation/days/:
    get:
      operationId: list_mitigation_days
      description: 'Unless `show` says otherwise, it lists those on which something
        was found. Roles: analyst, approver, manager, auditor.'
      summary: The days that have been audited, the latest first
      parameters:
      - in: query
        name: end
        schema:
          type: string
          format: date
          nullable: true
        description: To.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: show
        schema:
          enum:
          - found
          - open
          - unconfirmed
          - all
          - ''
          type: string
          x-spec-enum-id: 9a09477a25f4d3e5
        description: Days.
      - in: query
        name: start
        schema:
          type: string
          format: date
          nullable: true
        description: From.
      tags:
      - mitigation
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedListedAuditList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/mitigation/resources/{resource}/:
    get:
      operationId: list_mitigation_resources
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The days on which a resource failed a conduct test or had an offer
        replaced, the latest first
      parameters:
      - in: query
        name: end
        schema:
          type: string
          format: date
          nullable: true
        description: To.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: path
        name: resource
        schema:
          type: string
        required: true
      - in: query
        name: start
        schema:
          type: string
          format: date
          nullable: true
        description: From.
      tags:
      - mitigation
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedListedResourceAuditList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/days/{day}/mitigation/:
    get:
      operationId: get_days_mitigation
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: What was mitigated on a day, and whether the market agrees
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Audit'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/days/{day}/mitigation/close/:
    post:
      operationId: post_days_mitigation_close
      description: 'Give each resource''s `difference` as you read it. If any has
        changed since, none is closed. Roles: analyst.'
      summary: Close differences from the market
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - days
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CloseDifferencesRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Audit'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/days/{day}/mitigation/nothing/:
    post:
      operationId: post_days_mitigation_nothing
      description: 'It loads an empty `mitigated_offers.csv`, and answers with that
        upload. Roles: analyst.'
      summary: Record that the market mitigated nothing on a day
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      tags:
      - days
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NothingMitigatedRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Upload'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/days/{day}/mitigation/resources/{resource}/:
    get:
      operationId: get_days_mitigation_resources
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: A resource's offers against their levels on a day, with its tests and
        payments
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - in: path
        name: resource
        schema:
          type: string
        required: true
      tags:
      - days
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ResourceAudit'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/days/{day}/mitigation/reopen/{resource}/:
    post:
      operationId: post_days_mitigation_reopen
      description: 'Roles: analyst.'
      summary: Put a closed difference back on the work list
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - in: path
        name: resource
        schema:
          type: string
        required: true
      tags:
      - days
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReopenDifferenceRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ResourceAudit'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/portal/mitigation/:
    get:
      operationId: list_portal_mitigation
      summary: When your offers were set to reference levels, and your payments that
        failed their tests. The latest is first
      parameters:
      - in: query
        name: end
        schema:
          type: string
          format: date
          nullable: true
        description: To.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: resource
        schema:
          type: string
          maxLength: 200
      - in: query
        name: start
        schema:
          type: string
          format: date
          nullable: true
        description: From.
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMitigationReportList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/mitigation/offers.csv:
    get:
      operationId: get_portal_mitigation_offers_csv
      summary: The offers in your reports of mitigation
      parameters:
      - in: query
        name: end
        schema:
          type: string
          format: date
          nullable: true
        description: To.
      - in: query
        name: resource
        schema:
          type: string
          maxLength: 200
      - in: query
        name: start
        schema:
          type: string
          format: date
          nullable: true
        description: From.
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/mitigation/payments.csv:
    get:
      operationId: get_portal_mitigation_payments_csv
      summary: The payments in your reports of mitigation
      parameters:
      - in: query
        name: end
        schema:
          type: string
          format: date
          nullable: true
        description: To.
      - in: query
        name: resource
        schema:
          type: string
          maxLength: 200
      - in: query
        name: start
        schema:
          type: string
          format: date
          nullable: true
        description: From.
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/portal/mitigation/{day}/{resource}/:
    get:
      operationId: get_portal_mitigation
      summary: The report on one of your resources, for a day on which you held it
      parameters:
      - in: path
        name: day
        schema:
          type: string
          format: date
        required: true
      - in: path
        name: resource
        schema:
          type: string
        required: true
      tags:
      - portal
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MitigationReport'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/reports/drafts/:
    get:
      operationId: list_reports_drafts
      description: 'Roles: analyst, approver, manager, auditor.'
      summary: The reports that await a manager
      parameters:
      - in: query
        name: month_from
        schema:
          type: string
          format: date
        description: Compared with the month's first day.
      - in: query
        name: month_to
        schema:
          type: string
          format: date
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: series
        schema:
          type: string
          enum:
          - physical
          - intertie
          - mitigation
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReportDraftList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: post_reports_drafts
      description: 'Roles: manager.'
      summary: Draft the reports that are due, without waiting for the schedule
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReportDrafts'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reports/drafts/{id}/publish/:
    post:
      operationId: post_reports_drafts_publish
      description: 'A correction needs an explanation. Roles: manager.'
      summary: Publish a report
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PublishRequest'
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Publication'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reports/drafts/{id}/return/:
    post:
      operationId: post_reports_drafts_return
      description: 'Roles: manager.'
      summary: Return a report, to be counted and drafted again
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReturnReportRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReportDrafts'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/reports/publications/{id}/correct/:
    post:
      operationId: post_reports_publications_correct
      description: 'Roles: manager.'
      summary: Draft a correction of a published report
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReportDraft'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/public/reports/:
    get:
      operationId: list_public_reports
      summary: The published reports, with every version
      parameters:
      - in: query
        name: month_from
        schema:
          type: string
          format: date
        description: Compared with the month's first day.
      - in: query
        name: month_to
        schema:
          type: string
          format: date
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: series
        schema:
          type: string
          enum:
          - physical
          - intertie
          - mitigation
      - in: query
        name: versions
        schema:
          type: string
          enum:
          - all
          - current
      tags:
      - public
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPublicationList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '404':
          $ref: '#/components/responses/404'
        '429':
          $ref: '#/components/responses/429'
  /api/public/reports/{series}/{month}/v{version}.pdf:
    get:
      operationId: get_public_reports_pdf
      summary: A published report
      parameters:
      - in: path
        name: month
        schema:
          type: string
          pattern: ^[12]\d{3}-\d\d$
        required: true
      - in: path
        name: series
        schema:
          type: string
        required: true
      - in: path
        name: version
        schema:
          type: integer
        required: true
      tags:
      - public
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/public/reports/{series}/{month}/v{version}.csv:
    get:
      operationId: get_public_reports_csv
      summary: A published report
      parameters:
      - in: path
        name: month
        schema:
          type: string
          pattern: ^[12]\d{3}-\d\d$
        required: true
      - in: path
        name: series
        schema:
          type: string
        required: true
      - in: path
        name: version
        schema:
          type: integer
        required: true
      tags:
      - public
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
components:
  schemas:
    Absence:
      type: object
      properties:
        id:
          type: integer
        absent:
          $ref: '#/components/schemas/Person'
        deputy:
          $ref: '#/components/schemas/Person'
        starts:
          type: string
          format: date
        ends:
          type: string
          format: date
      required:
      - absent
      - deputy
      - ends
      - id
      - starts
    AcceptAreaRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        area:
          type: string
          minLength: 1
          description: Name. Give a registered area's name to add to that area.
        boundaries:
          type: string
          description: Boundaries. Its geography, in words. A designation publishes
            it.
          maxLength: 20000
        members:
          type: array
          items:
            type: string
            minLength: 1
          description: Members.
        constraints:
          type: array
          items:
            type: string
            minLength: 1
          description: Constraints.
      required:
      - area
      additionalProperties: false
    AcceptDeclarationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        control_entity:
          type: string
          description: Enter it as. Only if the registers know it by another name.
            The participant is not shown this.
          maxLength: 200
      additionalProperties: false
    AcceptPricesRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
        cost:
          type: string
          minLength: 1
          description: Cost or value, $ per MWh. What the offers or bids are compared
            with.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
      required:
      - cost
      - reason
      - seen
      additionalProperties: false
    AcknowledgeRequestRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          description: A paragraph of your own. Printed in the notice. Up to 20,000
            characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - seen
      additionalProperties: false
    AdjustPaymentsRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - seen
      additionalProperties: false
    AdjustmentRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        occasion:
          enum:
          - disagreement
          - dispute
          - flag
          type: string
          x-spec-enum-id: b250199d1a36189e
          description: On account of.
        amount:
          type: string
          nullable: true
          minLength: 1
          description: The charge as adjusted, $. The new total, not the credit. On
            a flagged case, leave it empty to take off the credit due.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Say nothing of another participant's
            case. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - occasion
      - reasons
      - seen
      additionalProperties: false
    AdmitRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        submission:
          type: integer
          maximum: 2147483647
          minimum: 1
          nullable: true
        reason:
          type: string
          minLength: 1
          description: Reason. The participant sees it.
          maxLength: 20000
      required:
      - reason
      - seen
      additionalProperties: false
    AgreedAmountRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        total:
          type: string
          nullable: true
          minLength: 1
          description: Agreed adjustment for the day, $. Leave it empty to withdraw
            one.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        source:
          type: string
          minLength: 1
          description: Who agreed it, when and how. Printed in the next notice.
          maxLength: 20000
      required:
      - seen
      - source
      additionalProperties: false
    AgreedPriceRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        price:
          type: string
          nullable: true
          minLength: 1
          description: Price, $ per MWh. Leave it empty to withdraw one.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: From HE.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: To HE.
        source:
          type: string
          minLength: 1
          description: Source. Printed in the next notice.
          maxLength: 20000
        constrained:
          enum:
          - 'on'
          - 'off'
          type: string
          x-spec-enum-id: 3bd1fea2f14d31ac
          description: For the intervals.
      required:
      - constrained
      - seen
      - source
      additionalProperties: false
    Agreement:
      type: object
      properties:
        count:
          type: integer
          description: Prices compared. With none, the means are null.
        within:
          type: integer
          description: Those within `policy.simulation_gap` of the settled price.
        mean_simulated:
          type: string
          format: decimal
          nullable: true
        mean_settled:
          type: string
          format: decimal
          nullable: true
        mean_distance:
          type: string
          format: decimal
          nullable: true
      required:
      - count
      - mean_distance
      - mean_settled
      - mean_simulated
      - within
    AnswerRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        requests:
          type: array
          items:
            $ref: '#/components/schemas/AskingRequest'
        is_answer:
          type: boolean
          description: True if it answers this case's open question.
        case:
          type: integer
          maximum: 2147483647
          minimum: 1
      required:
      - case
      additionalProperties: false
    Approval:
      type: object
      properties:
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
        comment:
          type: string
      required:
      - at
      - by
      - comment
    ApproveRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        comment:
          type: string
          description: Comment for the second approver.
          maxLength: 20000
      required:
      - seen
      additionalProperties: false
    AskForReviewRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reviewer:
          type: integer
          maximum: 2147483647
          minimum: 1
          description: Reviewer. Counsel has the auditor's role.
        question:
          type: string
          minLength: 1
          description: Question.
          maxLength: 20000
        due:
          type: string
          format: date
          nullable: true
          description: 'Answer wanted by. If you give none: in three business days,
            or sooner if a deadline is near.'
      required:
      - question
      - reviewer
      - seen
      additionalProperties: false
    AskRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        question:
          type: string
          minLength: 1
          description: What you need.
          maxLength: 20000
        due:
          type: string
          format: date
          description: By.
      required:
      - due
      - question
      - seen
      additionalProperties: false
    Asked:
      type: object
      description: A reference value, and where it applies.
      properties:
        market:
          type: string
          description: Blank for both.
        first_hour:
          type: integer
        last_hour:
          type: integer
        value:
          type: string
          nullable: true
          readOnly: true
          description: MW, or $/MWh for an intertie.
        id:
          type: integer
        target:
          type: string
          readOnly: true
        grounds:
          type: string
        explanation:
          type: string
      required:
      - explanation
      - first_hour
      - grounds
      - id
      - last_hour
      - market
      - target
      - value
    AskingRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        target:
          type: string
          minLength: 1
          description: Such as `HYDRO ENERGY`, or `TIE.IMPORT import ENERGY`.
        value:
          type: string
          minLength: 1
          description: MW, or $/MWh for an intertie.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        grounds:
          type: string
          minLength: 1
          description: One of the case's `replying.grounds`.
        explanation:
          type: string
        market:
          enum:
          - DAM
          - RTM
          - ''
          type: string
          x-spec-enum-id: 051bcaa46704f17a
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          description: From hour.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
          description: To hour.
      required:
      - first_hour
      - grounds
      - last_hour
      - target
      - value
      additionalProperties: false
    Assessment:
      type: object
      properties:
        revision:
          type: integer
        at:
          type: string
          format: date-time
        product_version:
          type: string
        gaps:
          type: array
          items: {}
          description: What could not be tested.
      required:
      - at
      - gaps
      - product_version
      - revision
    AssignRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        assignee:
          type: integer
          maximum: 2147483647
          minimum: 1
          nullable: true
          description: Analyst.
      required:
      - seen
      additionalProperties: false
    Audit:
      type: object
      properties:
        day:
          type: string
          format: date
        verdict:
          type: string
          description: 'One of: pending, untested, not_compared, differs, closed,
            incomplete, agrees.'
        day_ahead_hours:
          type: integer
          description: Resource-hours in which an offer was replaced, of those tested.
        real_time_hours:
          type: integer
        open_differences:
          type: integer
        resources:
          type: array
          items:
            $ref: '#/components/schemas/ListedResourceAudit'
        other_payments:
          type: array
          items:
            $ref: '#/components/schemas/OtherPayment'
          description: Those with no conduct failure.
        gaps:
          type: array
          items:
            type: string
      required:
      - day
      - day_ahead_hours
      - gaps
      - open_differences
      - other_payments
      - real_time_hours
      - resources
      - verdict
    AuditedOffer:
      type: object
      properties:
        market:
          type: string
        hours:
          type: array
          items:
            type: integer
        parameter:
          type: string
          description: A product, `START_UP` or `SPEED_NO_LOAD`.
        submitted:
          oneOf:
          - type: array
            items:
              type: array
              items:
                type: string
          - type: string
          description: A curve, as pairs of a price and cumulative MW; or a commitment
            cost.
        level:
          oneOf:
          - type: array
            items:
              type: array
              items:
                type: string
          - type: string
          nullable: true
        used:
          oneOf:
          - type: array
            items:
              type: array
              items:
                type: string
          - type: string
          description: As the market left it, if that is known, and otherwise as calculated.
        excesses:
          type: array
          items:
            $ref: '#/components/schemas/Excess'
          description: What failed conduct.
        calculated:
          oneOf:
          - type: array
            items:
              type: array
              items:
                type: string
          - type: string
        by_market:
          oneOf:
          - type: array
            items:
              type: array
              items:
                type: string
          - type: string
          nullable: true
          description: Null if the day does not say what the market did.
        differs:
          type: boolean
      required:
      - by_market
      - calculated
      - differs
      - excesses
      - hours
      - level
      - market
      - parameter
      - submitted
      - used
    Availability:
      type: object
      properties:
        at:
          type: string
          format: date-time
        scope:
          type: object
          additionalProperties: {}
        wording:
          type: string
        reason:
          type: string
      required:
      - at
      - reason
      - scope
      - wording
    Batch:
      type: object
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/Case'
      required:
      - cases
    BatchAcceptPricesRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
        cost:
          type: string
          minLength: 1
          description: Cost or value, $ per MWh. What the offers or bids are compared
            with.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
      required:
      - cases
      - cost
      - reason
      additionalProperties: false
    BatchAcknowledgeRequestRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          description: A paragraph of your own. Printed in the notice. Up to 20,000
            characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      additionalProperties: false
    BatchAdjustPaymentsRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      additionalProperties: false
    BatchAdjustmentRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        occasion:
          enum:
          - disagreement
          - dispute
          - flag
          type: string
          x-spec-enum-id: b250199d1a36189e
          description: On account of.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Say nothing of another participant's
            case. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - occasion
      - reasons
      additionalProperties: false
    BatchAdmitRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reason:
          type: string
          minLength: 1
          description: Reason. The participant sees it.
          maxLength: 20000
      required:
      - cases
      - reason
      additionalProperties: false
    BatchAgreedAmountRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        total:
          type: string
          nullable: true
          minLength: 1
          description: Agreed adjustment for the day, $. Leave it empty to withdraw
            one.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        source:
          type: string
          minLength: 1
          description: Who agreed it, when and how. Printed in the next notice.
          maxLength: 20000
      required:
      - cases
      - source
      additionalProperties: false
    BatchAgreedPriceRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        price:
          type: string
          nullable: true
          minLength: 1
          description: Price, $ per MWh. Leave it empty to withdraw one.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: From HE.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: To HE.
        source:
          type: string
          minLength: 1
          description: Source. Printed in the next notice.
          maxLength: 20000
        constrained:
          enum:
          - 'on'
          - 'off'
          type: string
          x-spec-enum-id: 3bd1fea2f14d31ac
          description: For the intervals.
      required:
      - cases
      - constrained
      - source
      additionalProperties: false
    BatchApproveRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        comment:
          type: string
          description: Comment for the second approver.
          maxLength: 20000
      required:
      - cases
      additionalProperties: false
    BatchAskForReviewRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reviewer:
          type: integer
          maximum: 2147483647
          minimum: 1
          description: Reviewer. Counsel has the auditor's role.
        question:
          type: string
          minLength: 1
          description: Question.
          maxLength: 20000
        due:
          type: string
          format: date
          nullable: true
          description: 'Answer wanted by. If you give none: in three business days,
            or sooner if a deadline is near.'
      required:
      - cases
      - question
      - reviewer
      additionalProperties: false
    BatchAskRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        question:
          type: string
          minLength: 1
          description: What you need.
          maxLength: 20000
        due:
          type: string
          format: date
          description: By.
      required:
      - cases
      - due
      - question
      additionalProperties: false
    BatchAssignRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        assignee:
          type: integer
          maximum: 2147483647
          minimum: 1
          nullable: true
          description: Analyst.
      required:
      - cases
      additionalProperties: false
    BatchChargeForFuelRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      additionalProperties: false
    BatchClearFlagRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
      required:
      - cases
      - reason
      additionalProperties: false
    BatchCloseFuelRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - reasons
      additionalProperties: false
    BatchConfirmDismissalRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
      required:
      - cases
      additionalProperties: false
    BatchCorrectionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          minLength: 1
          description: What was wrong. Printed at the head of the correction.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - reasons
      additionalProperties: false
    BatchCreditCostsRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      additionalProperties: false
    BatchDecideAllRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        outcome:
          enum:
          - accepted
          - rejected
          type: string
          x-spec-enum-id: 720e9980328bb3f1
          description: Decision.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice.
          maxLength: 20000
      required:
      - cases
      - outcome
      - reasons
      additionalProperties: false
    BatchDecideCostRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        request:
          type: integer
          maximum: 2147483647
          minimum: 1
          description: The cost that is claimed.
        outcome:
          enum:
          - accepted
          - partly_accepted
          - rejected
          type: string
          x-spec-enum-id: b64324d4d6c55dcf
          description: Decision.
        value:
          type: string
          nullable: true
          minLength: 1
          description: The cost that is accepted, in $. Only if it is partly accepted.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: Only if it is partly accepted, for fewer hours.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice.
          maxLength: 20000
      required:
      - cases
      - outcome
      - reasons
      - request
      additionalProperties: false
    BatchDenyRequestRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          description: A paragraph of your own. Printed in the notice. Up to 20,000
            characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      additionalProperties: false
    BatchDiscontinuationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - reasons
      additionalProperties: false
    BatchDismissRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
        category:
          enum:
          - outage
          - fuel
          - restriction
          - reference
          - data
          - no_impact
          - small
          - other
          - ''
          type: string
          x-spec-enum-id: 127aabdfbe004ee3
          description: Kind of reason. Management's reports count these.
      required:
      - cases
      - reason
      additionalProperties: false
    BatchDropReviewRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
        category:
          enum:
          - small
          - data
          - other
          type: string
          x-spec-enum-id: 4bdced9bfd75e0ee
          description: Kind of reason.
      required:
      - cases
      - category
      - reason
      additionalProperties: false
    BatchEnterDisagreementRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        received_on:
          type: string
          format: date
          description: The day that the letter arrived.
        text:
          type: string
          minLength: 1
          description: What it says. The participant sees this. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: A copy of the letter.
      required:
      - attachments
      - cases
      - received_on
      - text
      additionalProperties: false
    BatchEnterExplanationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        received_on:
          type: string
          format: date
          description: The day that the letter arrived.
        text:
          type: string
          minLength: 1
          description: What it says. The participant sees this. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: A copy of the letter.
      required:
      - attachments
      - cases
      - received_on
      - text
      additionalProperties: false
    BatchEnterInquiryRequestRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        received_on:
          type: string
          format: date
          description: The day that the letter arrived.
        text:
          type: string
          minLength: 1
          description: What it says. The participant sees this. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: A copy of the letter.
      required:
      - attachments
      - cases
      - received_on
      - text
      additionalProperties: false
    BatchExtendExplanationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
        until:
          type: string
          format: date
          description: New last day to explain.
      required:
      - cases
      - reason
      - until
      additionalProperties: false
    BatchExtendRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reason:
          type: string
          minLength: 1
          description: Reason. For staff only.
          maxLength: 20000
        message:
          type: string
          minLength: 1
          description: Message to the participant. Shown in the portal.
          maxLength: 20000
        until:
          type: string
          format: date
          description: New last day for representations.
        consent:
          type: string
          description: The participant's consent to moving the deadline for a decision.
            Who gave it, when and how. The participant sees this. Without it, the
            deadline for a decision stays.
          maxLength: 20000
      required:
      - cases
      - message
      - reason
      - until
      additionalProperties: false
    BatchFirstNoticeRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        attention:
          type: string
          description: For the attention of. A person or an office.
          maxLength: 200
        reasons:
          type: string
          description: A paragraph of your own. Printed after the finding.
          maxLength: 20000
        kept_enclosures:
          type: array
          items:
            type: string
            minLength: 1
          description: Enclosures of the last draft to keep.
        enclosures:
          type: array
          items:
            type: string
            format: binary
          description: Enclosures. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX; up to
            25 MB each.
        history_confirmed:
          type: boolean
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - history_confirmed
      additionalProperties: false
    BatchGuaranteesRecheckedRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        outcome:
          type: string
          minLength: 1
          description: What was found. Kept in the case's history.
          maxLength: 20000
      required:
      - cases
      - outcome
      additionalProperties: false
    BatchHandOverRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        assignee:
          type: integer
          maximum: 2147483647
          minimum: 1
          description: To.
        note:
          type: string
          minLength: 1
          description: Note. Where the case stands, and what is left to do.
          maxLength: 20000
      required:
      - assignee
      - cases
      - note
      additionalProperties: false
    BatchIntentRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - reasons
      additionalProperties: false
    BatchInterestRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        interest:
          type: string
          minLength: 1
          description: Interest, $. All of it, on the amount as it now stands. Enter
            0 for none.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
      required:
      - cases
      - interest
      additionalProperties: false
    BatchIssue:
      type: object
      properties:
        id:
          type: integer
        participant:
          type: string
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
        job:
          allOf:
          - $ref: '#/components/schemas/Job'
          nullable: true
        outcome:
          type: array
          items:
            $ref: '#/components/schemas/Issued'
          nullable: true
          description: Null until its job is done.
      required:
      - at
      - by
      - id
      - job
      - outcome
      - participant
    BatchKeepPaymentsRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - reasons
      additionalProperties: false
    BatchLaterReceiptRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reason:
          type: string
          minLength: 1
          description: Reason. For staff only.
          maxLength: 20000
        message:
          type: string
          minLength: 1
          description: Message to the participant. Shown in the portal.
          maxLength: 20000
        received_on:
          type: string
          format: date
          description: The day that the first notice was received.
      required:
      - cases
      - message
      - reason
      - received_on
      additionalProperties: false
    BatchMeetingRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          minLength: 1
          description: Information wanted. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
        meeting_on:
          type: string
          format: date
          description: Day of the meeting.
        place:
          type: string
          minLength: 1
          description: Time and place.
          maxLength: 200
      required:
      - cases
      - meeting_on
      - place
      - reasons
      additionalProperties: false
    BatchMinutesRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          minLength: 1
          description: Minutes. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - reasons
      additionalProperties: false
    BatchOpenInquiryRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          minLength: 1
          description: Why an inquiry is needed. Printed in the notice. Up to 20,000
            characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - reasons
      additionalProperties: false
    BatchOpenRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
      required:
      - cases
      additionalProperties: false
    BatchPossibleRecalculationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          description: A paragraph of your own. Printed in the notice. Up to 20,000
            characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
        history_confirmed:
          type: boolean
      required:
      - cases
      - history_confirmed
      additionalProperties: false
    BatchRecalculationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          minLength: 1
          description: Conclusions and reasons. Printed in the notice. Up to 20,000
            characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - reasons
      additionalProperties: false
    BatchReferralRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - reasons
      additionalProperties: false
    BatchRefuseClaimRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - reasons
      additionalProperties: false
    BatchRefuseRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reason:
          type: string
          minLength: 1
          description: Reason. The participant sees it.
          maxLength: 20000
      required:
      - cases
      - reason
      additionalProperties: false
    BatchRejectDisagreementRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Say nothing of another participant's
            case. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - reasons
      additionalProperties: false
    BatchReopenClaimRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
      required:
      - cases
      - reason
      additionalProperties: false
    BatchReopenRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
      required:
      - cases
      - reason
      additionalProperties: false
    BatchReplacementPriceRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        price:
          type: string
          nullable: true
          minLength: 1
          description: Price, $ per MWh. Leave it empty to withdraw one.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: From HE.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: To HE.
        source:
          type: string
          minLength: 1
          description: Source. Printed in the next notice.
          maxLength: 20000
      required:
      - cases
      - source
      additionalProperties: false
    BatchRerunRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
      required:
      - cases
      additionalProperties: false
    BatchResumeReviewRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
      required:
      - cases
      - reason
      additionalProperties: false
    BatchReturnRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        comment:
          type: string
          minLength: 1
          description: What must change.
          maxLength: 20000
      required:
      - cases
      - comment
      additionalProperties: false
    BatchRevisionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          description: A paragraph of your own. Printed in the notice. Up to 20,000
            characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      additionalProperties: false
    BatchSecondNoticeRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          description: Answer to the representations. Printed in the notice. Up to
            20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      additionalProperties: false
    BatchStatementRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amounts:
          type: array
          items:
            $ref: '#/components/schemas/StatedAmountRequest'
        reference:
          type: string
          minLength: 1
          description: Statement. Its name or number. Participants see it in the portal.
          maxLength: 200
        dated:
          type: string
          format: date
          description: Date of the statement. The time for a disagreement runs from
            this day.
      required:
      - amounts
      - dated
      - reference
      additionalProperties: false
    BatchTerminationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is empty stays as it was.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - cases
      - reasons
      additionalProperties: false
    BatchWithdrawRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/SeenCaseRequest'
        reason:
          type: string
          description: Reason. Kept in the case's history.
          maxLength: 20000
      required:
      - cases
      additionalProperties: false
    BindingDay:
      type: object
      properties:
        day:
          type: string
          format: date
        market:
          type: string
        hours_covered:
          type: integer
          description: How many of the day's hours are known.
        unknown_hours:
          type: array
          items:
            type: integer
          description: Those that no file gives.
        file:
          type: string
          description: The last file that gave any hour.
        loaded_at:
          type: string
          format: date-time
      required:
      - day
      - file
      - hours_covered
      - loaded_at
      - market
      - unknown_hours
    Bulletin:
      type: object
      properties:
        report:
          type: string
          description: A kind of designation, or a month such as `global-2026-06`.
        version:
          type: integer
        posted_at:
          type: string
          format: date-time
        title:
          type: string
        content:
          type: object
          additionalProperties: {}
          description: 'All that the report says: see the manual''s page on designations.'
      required:
      - content
      - posted_at
      - report
      - title
      - version
    Case:
      type: object
      description: What a participant may know too.
      properties:
        id:
          type: integer
        reference:
          type: string
        kind:
          enum:
          - physical
          - intertie
          - make_whole
          - dearer_fuel
          - cost_recovery
          - credits
          type: string
          x-spec-enum-id: aeb13b4cac5b415c
        dispatch_day:
          type: string
          format: date
        subject:
          type: string
        participant:
          type: string
        first_notice:
          type: string
          nullable: true
        decision_notice:
          type: string
          nullable: true
        current_notice:
          type: string
          nullable: true
        representations_by:
          type: string
          format: date
          nullable: true
        decision_by:
          type: string
          format: date
          nullable: true
        waived:
          type: boolean
        information_by:
          type: string
          format: date
          nullable: true
        awaits_information:
          type: boolean
        open_disagreement:
          type: boolean
        answer_by:
          type: string
          format: date
          nullable: true
          description: When the open disagreement is to be answered.
        accepts_disagreement:
          type: boolean
          description: Whether a notice of disagreement can be filed now.
        disagree_by:
          type: string
          format: date
          nullable: true
          description: Null until the charge is on a statement.
        peak_mw:
          type: string
          nullable: true
        mwh:
          type: string
          nullable: true
        hours:
          type: integer
          nullable: true
        conditions:
          type: array
          items:
            type: string
          description: '`INTERTIE:` and a zone, for a trader.'
        peak_lmp:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: The highest of a failed hour.
        state:
          enum:
          - finding
          - open
          - dismissal_to_approve
          - dismissed
          - first_notice_to_approve
          - representations
          - review
          - decision_to_approve
          - charged
          - exported
          - settled
          - reversed
          - discontinued
          - lapsed
          - to_decide
          - decision_drafted
          - fuel_proof_due
          - fuel_proof_to_review
          - awaiting_final_statement
          - credit_to_review
          - awaiting_explanation
          - explanation_to_weigh
          - intent_served
          - credit_to_revise
          - inquiry_asked
          - inquiry_asked_late
          - inquiry_open
          - meeting_set
          - meeting_due
          - inquiry_held
          - in_dispute_resolution
          type: string
          x-spec-enum-id: 4dd7a28b04c7ce0c
        version:
          type: integer
          description: Send it as `seen` with an action.
        control_entity:
          type: string
        assignee:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
        finding_status:
          enum:
          - withholding
          - incomplete
          - no_impact
          - cleared
          - amount_due
          - nothing_due
          - lacks_data
          type: string
          x-spec-enum-id: 518568843bbba652
        charge:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: By its finding; null if unknown.
        ceiling:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: The most that `charge` can turn out to be, unless a make-whole
            payment is negative at reference levels. Null if a settled price is missing.
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: As the latest notice has it.
        is_flagged:
          type: boolean
          description: Charged, but the day's latest assessment gives another amount.
        late_pending:
          type: boolean
          description: A late submission awaits an approver.
        is_stale:
          type: boolean
        is_rerunning:
          type: boolean
        draft_id:
          type: integer
          nullable: true
        deadline:
          type: string
          format: date
          nullable: true
          description: The next deadline.
        first_notice_by:
          type: string
          format: date
          nullable: true
        apply_by:
          type: string
          format: date
          nullable: true
        billed:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: Charges less credits, in settlement batches that stand.
        stated_on:
          type: string
          format: date
          nullable: true
          description: The first statement that carried the charge.
        next_step:
          allOf:
          - $ref: '#/components/schemas/NextStep'
          nullable: true
          readOnly: true
      required:
      - accepts_disagreement
      - amount
      - answer_by
      - apply_by
      - assignee
      - awaits_information
      - billed
      - ceiling
      - charge
      - conditions
      - control_entity
      - current_notice
      - deadline
      - decision_by
      - decision_notice
      - disagree_by
      - dispatch_day
      - draft_id
      - finding_status
      - first_notice
      - first_notice_by
      - hours
      - id
      - information_by
      - is_flagged
      - is_rerunning
      - is_stale
      - kind
      - late_pending
      - mwh
      - next_step
      - open_disagreement
      - participant
      - peak_lmp
      - peak_mw
      - reference
      - representations_by
      - state
      - stated_on
      - subject
      - version
      - waived
    CaseAvailability:
      type: object
      properties:
        at:
          type: string
          format: date-time
        scope:
          type: object
          additionalProperties: {}
        wording:
          type: string
        reason:
          type: string
        case:
          type: integer
      required:
      - at
      - case
      - reason
      - scope
      - wording
    CaseContext:
      type: object
      properties:
        other_cases:
          type: array
          items:
            $ref: '#/components/schemas/ListedCase'
        siblings:
          type: array
          items:
            $ref: '#/components/schemas/Sibling'
          nullable: true
          description: The entity's other resources.
        tickets:
          type: array
          items:
            $ref: '#/components/schemas/OutageTicket'
          nullable: true
          description: Within a week, or pending.
        change_requests:
          type: array
          items:
            $ref: '#/components/schemas/ListedChangeRequest'
          nullable: true
          description: Open ones.
        undecided_requests:
          type: array
          items:
            $ref: '#/components/schemas/CaseRequest'
          description: On its other cases.
        standing_notes:
          type: array
          items:
            $ref: '#/components/schemas/StandingNote'
      required:
      - change_requests
      - other_cases
      - siblings
      - standing_notes
      - tickets
      - undecided_requests
    CasePreview:
      type: object
      properties:
        id:
          type: integer
        version:
          type: integer
          description: Give it as `seen` to confirm just this.
        buses:
          type: integer
        reference_bus:
          type: string
        added:
          type: integer
          description: Branches, against those in force on the first day.
        changed:
          type: integer
        removed:
          type: integer
        unchanged:
          type: integer
        days:
          type: integer
          description: Loaded days that would be assessed again.
        notes:
          type: array
          items:
            type: string
          description: What was left out of the case, or read in a particular way.
        cautions:
          type: array
          items:
            type: string
      required:
      - added
      - buses
      - cautions
      - changed
      - days
      - id
      - notes
      - reference_bus
      - removed
      - unchanged
      - version
    CaseRequest:
      type: object
      description: A reference value, and where it applies.
      properties:
        market:
          type: string
          description: Blank for both.
        first_hour:
          type: integer
        last_hour:
          type: integer
        value:
          type: string
          nullable: true
          readOnly: true
          description: MW, or $/MWh for an intertie.
        id:
          type: integer
        target:
          type: string
          readOnly: true
        grounds:
          type: string
        explanation:
          type: string
        case:
          type: integer
        decision:
          allOf:
          - $ref: '#/components/schemas/Decision'
          nullable: true
          description: Its `value` is what was granted.
      required:
      - case
      - decision
      - explanation
      - first_hour
      - grounds
      - id
      - last_hour
      - market
      - target
      - value
    CaseToExportRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        case:
          type: integer
          maximum: 2147483647
          minimum: 1
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
      required:
      - case
      - seen
      additionalProperties: false
    Cautions:
      type: object
      properties:
        no_activated_user:
          type: boolean
          description: Issuing needs `served_otherwise`.
        received_after_limit:
          type: boolean
          description: Issuing needs `late_receipt_acknowledged`.
        simulation_gap:
          type: boolean
          description: Issuing needs `simulation_gap_acknowledged`.
        late_submission:
          type: boolean
          description: Issuing needs `late_refusal`.
        stale:
          type: boolean
          description: Issuing needs `stale_acknowledged`. Read `changes` first.
      required:
      - late_submission
      - no_activated_user
      - received_after_limit
      - simulation_gap
      - stale
    ChangeRequest:
      type: object
      properties:
        id:
          type: integer
        reference:
          type: string
        participant:
          type: string
        resource:
          type: string
        kind:
          type: string
        product:
          type: string
        market:
          type: string
        ground:
          type: string
        starts:
          type: string
          format: date
        text:
          type: string
        asked_values:
          type: array
          items:
            $ref: '#/components/schemas/ReferenceVersion'
          description: Where it gives any.
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/File'
        at:
          type: string
          format: date-time
        limit:
          type: object
          additionalProperties: {}
          nullable: true
          description: For reporting a change in capability.
        is_late:
          type: boolean
        state:
          type: string
        values:
          type: array
          items:
            $ref: '#/components/schemas/ReferenceVersion'
          readOnly: true
          description: Those that are proposed, or were registered.
        refusal:
          type: string
        reviews:
          type: array
          items:
            $ref: '#/components/schemas/IndependentReview'
      required:
      - asked_values
      - at
      - attachments
      - ground
      - id
      - is_late
      - kind
      - limit
      - market
      - participant
      - product
      - reference
      - refusal
      - resource
      - reviews
      - starts
      - state
      - text
      - values
    ChangeRequestAssignRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reviewer:
          type: string
          minLength: 1
          description: The person or firm, from the roster.
          maxLength: 200
        statement:
          type: string
          minLength: 1
          description: Statement of the matters to be reviewed. The participant reads
            it. Up to 20,000 characters.
          maxLength: 20000
      required:
      - reviewer
      - statement
      additionalProperties: false
    ChangeRequestOutcomeRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        outcome:
          enum:
          - upheld
          - change
          - rejected
          type: string
          x-spec-enum-id: cea9bad196a6f7d5
        rejection:
          enum:
          - factual_error
          - not_addressed
          - out_of_scope
          - against_rules
          - no_reasons
          - ''
          type: string
          x-spec-enum-id: 8d215f6404e9e572
          description: The ground for rejecting it. A finding must be adopted unless
            one of these applies.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Say which findings are adopted, and which not. The
            participant reads this. Up to 20,000 characters.
          maxLength: 20000
      required:
      - outcome
      - reasons
      additionalProperties: false
    ChangeRequestRefuseRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reasons:
          type: string
          minLength: 1
          description: Reasons. The participant reads them. Up to 20,000 characters.
          maxLength: 20000
      required:
      - reasons
      additionalProperties: false
    ChangeRequestReportRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        received_on:
          type: string
          format: date
          description: The report was received on.
        findings:
          type: string
          minLength: 1
          description: Its findings, in brief. The participant reads this, and the
            report. Up to 20,000 characters.
          maxLength: 20000
        report:
          type: array
          items:
            type: string
            format: binary
          description: The report. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX; up to
            25 MB each.
      required:
      - findings
      - received_on
      additionalProperties: false
    ChangedHour:
      type: object
      properties:
        hour:
          type: integer
        as_offered_mw:
          type: string
          format: decimal
        reference_mw:
          type: string
          format: decimal
      required:
      - as_offered_mw
      - hour
      - reference_mw
    ChargeForFuelRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - seen
      additionalProperties: false
    CheckedOffer:
      type: object
      properties:
        resource:
          type: string
        market:
          type: string
        hour:
          type: integer
        product:
          type: string
        reference_mw:
          type: string
          nullable: true
        offered_mw:
          type: string
          nullable: true
          description: A reserve class counts the faster ones too.
        local:
          $ref: '#/components/schemas/SupposedOutcome'
        broad:
          $ref: '#/components/schemas/SupposedOutcome'
        left_mwh:
          type: string
          nullable: true
          description: What this market's offers leave of a daily energy limit. At
            0, all pass.
      required:
      - broad
      - hour
      - left_mwh
      - local
      - market
      - offered_mw
      - product
      - reference_mw
      - resource
    CheckedPrice:
      type: object
      properties:
        resource:
          type: string
        market:
          type: string
        hours:
          type: array
          items:
            type: integer
        parameter:
          type: string
          description: A product, `MIN_LOAD`, `START_UP` or `SPEED_NO_LOAD`.
        from_mw:
          type: string
          nullable: true
          description: Null for a commitment cost.
        to_mw:
          type: string
          nullable: true
        level:
          type: string
          nullable: true
          description: For a lamination, at its last MW.
        offered:
          type: string
          nullable: true
          description: Where you gave no price, the MW are a step of the level.
        local:
          $ref: '#/components/schemas/PriceOutcome'
        broad:
          $ref: '#/components/schemas/PriceOutcome'
      required:
      - broad
      - from_mw
      - hours
      - level
      - local
      - market
      - offered
      - parameter
      - resource
      - to_mw
    ChosenSimulationsRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        requests:
          type: array
          items:
            type: string
            minLength: 1
          description: Simulations. The `request` of each.
      required:
      - requests
      additionalProperties: false
    Claimable:
      type: object
      properties:
        hours:
          type: array
          items:
            type: integer
          description: Those whose energy offer was mitigated.
        costs:
          type: array
          items:
            type: string
          description: What `cost` may be for this resource.
        fuels:
          type: array
          items:
            type: string
        claim_by:
          type: string
          format: date
        obstacles:
          type: array
          items:
            type: string
          description: Why no claim can be filed now.
      required:
      - claim_by
      - costs
      - fuels
      - hours
      - obstacles
    ClearFlagRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
      required:
      - reason
      - seen
      additionalProperties: false
    CloseDifferencesRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        differences:
          type: array
          items:
            type: string
            minLength: 1
          description: Resources.
        cause:
          enum:
          - market
          - data
          - other
          type: string
          x-spec-enum-id: 9d53a7aa0f0b229b
        reason:
          type: string
          minLength: 1
          description: What you found. For the record. The participant does not see
            it.
          maxLength: 20000
      required:
      - cause
      - differences
      - reason
      additionalProperties: false
    CloseFuelRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - reasons
      - seen
      additionalProperties: false
    Colleague:
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
        roles:
          type: array
          items:
            type: string
          readOnly: true
      required:
      - id
      - name
      - roles
    CommitmentChange:
      type: object
      properties:
        resource:
          type: string
        only_as_offered:
          type: array
          items:
            type: integer
        only_in_reference:
          type: array
          items:
            type: integer
      required:
      - only_as_offered
      - only_in_reference
      - resource
    Company:
      type: object
      properties:
        name:
          type: string
        old_names:
          type: array
          items:
            type: string
        participants:
          type: array
          items:
            type: string
        control_entities:
          type: array
          items:
            type: string
        users:
          type: array
          items:
            $ref: '#/components/schemas/CompanyUser'
        contacts:
          type: array
          items:
            $ref: '#/components/schemas/CompanyContact'
        resources:
          type: array
          items:
            $ref: '#/components/schemas/Resource'
        money:
          $ref: '#/components/schemas/CompanyMoney'
        multipliers:
          type: array
          items:
            $ref: '#/components/schemas/EntityMultiplier'
        cases:
          type: array
          items:
            $ref: '#/components/schemas/ListedCase'
        notices:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        submissions:
          type: array
          items:
            $ref: '#/components/schemas/ListedSubmission'
        threads:
          type: array
          items:
            type: string
          readOnly: true
          description: The references of its inquiries and questions.
        standing_notes:
          type: array
          items:
            $ref: '#/components/schemas/StandingNote'
      required:
      - cases
      - contacts
      - control_entities
      - money
      - multipliers
      - name
      - notices
      - old_names
      - participants
      - resources
      - standing_notes
      - submissions
      - threads
      - users
    CompanyAmount:
      type: object
      properties:
        cases:
          type: integer
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: Leaving out the `unknown`.
        is_exact:
          type: boolean
          description: If not, the amount is a ceiling.
        unknown:
          type: integer
          description: Cases with no amount and no ceiling.
      required:
      - amount
      - cases
      - is_exact
      - unknown
    CompanyContact:
      type: object
      properties:
        participant:
          type: string
        name:
          type: string
        position:
          type: string
          nullable: true
        email:
          type: string
          nullable: true
        phone:
          type: string
          nullable: true
      required:
      - email
      - name
      - participant
      - phone
      - position
    CompanyMoney:
      type: object
      properties:
        before_notice:
          $ref: '#/components/schemas/CompanyAmount'
        noticed:
          allOf:
          - $ref: '#/components/schemas/CompanyAmount'
          description: The first notices' estimates, of the cases that are not decided.
        charged:
          allOf:
          - $ref: '#/components/schemas/CompanyAmount'
          description: After adjustments and reversals.
        billed:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        closed_cases:
          type: integer
      required:
      - before_notice
      - billed
      - charged
      - closed_cases
      - noticed
    CompanyUser:
      type: object
      properties:
        participant:
          type: string
        name:
          type: string
        email:
          type: string
        role:
          type: string
        is_active:
          type: boolean
      required:
      - email
      - is_active
      - name
      - participant
      - role
    ComparedDay:
      type: object
      properties:
        energy:
          $ref: '#/components/schemas/Agreement'
        reserve:
          $ref: '#/components/schemas/Agreement'
        energy_by_hour:
          type: array
          items:
            $ref: '#/components/schemas/Agreement'
          description: From hour 1. Empty if nothing was compared.
        day:
          type: string
          format: date
        comparison:
          enum:
          - compared
          - waiting
          - failed
          - no_prices
          - not_on_engine
          type: string
          x-spec-enum-id: 0c8d3aae1bcb9946
        problem:
          type: string
          description: Why the engine gave no prices.
        furthest:
          allOf:
          - $ref: '#/components/schemas/FurthestPrice'
          nullable: true
      required:
      - comparison
      - day
      - energy
      - energy_by_hour
      - furthest
      - problem
      - reserve
    Comparison:
      type: object
      properties:
        constrained:
          $ref: '#/components/schemas/Conduct'
        other:
          $ref: '#/components/schemas/Conduct'
        unknown:
          allOf:
          - $ref: '#/components/schemas/Conduct'
          description: The hours whose conditions are not known.
      required:
      - constrained
      - other
      - unknown
    Conduct:
      type: object
      properties:
        hours:
          type: integer
          description: In which both the offer and the reference quantity are known.
        short_hours:
          type: integer
        short_mwh:
          type: string
          format: decimal
          nullable: true
        mean_short_mw:
          type: string
          format: decimal
          nullable: true
        percent_short:
          type: string
          format: decimal
          nullable: true
          description: Of the reference quantity.
        mean_lmp:
          type: string
          format: decimal
          nullable: true
      required:
      - hours
      - mean_lmp
      - mean_short_mw
      - percent_short
      - short_hours
      - short_mwh
    ConfirmDismissalRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
      required:
      - seen
      additionalProperties: false
    ConfirmUploadRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        history_is_complete:
          type: boolean
      additionalProperties: false
    ContestedRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        case:
          type: integer
          maximum: 2147483647
          minimum: 1
      required:
      - case
      additionalProperties: false
    CorrectionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          minLength: 1
          description: What was wrong. Printed at the head of the correction.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - reasons
      - seen
      additionalProperties: false
    CostClaimRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cost:
          enum:
          - fuel_price
          - opportunity_cost
          - whole_cost
          type: string
          x-spec-enum-id: 2290d391a07824d8
          description: Which cost was higher.
        value:
          type: string
          minLength: 1
          description: What it was, in $. The whole of it, not the increase. For fuel,
            before any adder or factor.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        fuel:
          type: string
          description: The fuel that you burnt.
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          description: Hours ending 1 to 24, in Eastern Standard Time all year.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
        text:
          type: string
          minLength: 1
          description: Why the level was too low. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Documents that show the cost. PDF, PNG, JPG, JPEG, TXT, CSV,
            XLSX, DOCX; up to 25 MB each.
      required:
      - attachments
      - cost
      - first_hour
      - last_hour
      - text
      - value
      additionalProperties: false
    CountedNotice:
      type: object
      properties:
        dispatch_day:
          type: string
          format: date
        resource:
          type: string
          nullable: true
        second_notice_date:
          type: string
          format: date
        counts_until:
          type: string
          format: date
          nullable: true
        case:
          type: integer
          nullable: true
          description: Null for one that was imported.
      required:
      - case
      - counts_until
      - dispatch_day
      - resource
      - second_notice_date
    CreditCostsRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - seen
      additionalProperties: false
    CurveStep:
      type: object
      properties:
        from_mw:
          type: string
          format: decimal
          nullable: true
        to_mw:
          type: string
          format: decimal
          nullable: true
        price:
          type: string
          format: decimal
          nullable: true
      required:
      - from_mw
      - price
      - to_mw
    Day:
      type: object
      properties:
        date:
          type: string
          format: date
        revision:
          type: integer
          description: Raised by any change to what its assessment reads.
        is_assessed:
          type: boolean
          readOnly: true
        assessment:
          allOf:
          - $ref: '#/components/schemas/Assessment'
          nullable: true
          readOnly: true
      required:
      - assessment
      - date
      - is_assessed
      - revision
    DayFile:
      type: object
      properties:
        name:
          type: string
        size:
          type: integer
        sha256:
          type: string
        upload:
          type: integer
        original:
          type: integer
          description: The upload's file that it is, or is in.
      required:
      - name
      - original
      - sha256
      - size
      - upload
    DayScreening:
      type: object
      properties:
        revision:
          type: integer
        physical:
          $ref: '#/components/schemas/Funnel'
        intertie:
          $ref: '#/components/schemas/Funnel'
        near_misses:
          type: array
          items:
            $ref: '#/components/schemas/NearMiss'
        prices:
          type: object
          additionalProperties: {}
          description: 'By run: each hour''s `lowest`, `median` and `highest` LMP.'
        gaps:
          type: array
          items:
            $ref: '#/components/schemas/GapRow'
      required:
      - gaps
      - intertie
      - near_misses
      - physical
      - prices
      - revision
    Deadline:
      type: object
      properties:
        case:
          $ref: '#/components/schemas/Case'
        limit:
          type: string
        ends:
          type: string
          format: date
          description: Open until 23:59:59 in Toronto.
        issue_by:
          type: string
          format: date-time
          nullable: true
          description: A notice issued later is received after the deadline.
        counted:
          type: object
          additionalProperties: {}
      required:
      - case
      - counted
      - ends
      - issue_by
      - limit
    DecideAllRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        outcome:
          enum:
          - accepted
          - rejected
          type: string
          x-spec-enum-id: 720e9980328bb3f1
          description: Decision.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice.
          maxLength: 20000
      required:
      - outcome
      - reasons
      - seen
      additionalProperties: false
    DecideCostRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        request:
          type: integer
          maximum: 2147483647
          minimum: 1
          description: The cost that is claimed.
        outcome:
          enum:
          - accepted
          - partly_accepted
          - rejected
          type: string
          x-spec-enum-id: b64324d4d6c55dcf
          description: Decision.
        value:
          type: string
          nullable: true
          minLength: 1
          description: The cost that is accepted, in $. Only if it is partly accepted.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: Only if it is partly accepted, for fewer hours.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice.
          maxLength: 20000
      required:
      - outcome
      - reasons
      - request
      - seen
      additionalProperties: false
    DecideRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        decisions:
          type: array
          items:
            $ref: '#/components/schemas/NewDecisionRequest'
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
      required:
      - decisions
      - seen
      additionalProperties: false
    Decided:
      type: object
      description: A reference value, and where it applies.
      properties:
        market:
          type: string
          description: Blank for both.
        first_hour:
          type: integer
        last_hour:
          type: integer
        value:
          type: string
          nullable: true
          readOnly: true
          description: MW, or $/MWh for an intertie.
        id:
          type: integer
        target:
          type: string
          readOnly: true
        grounds:
          type: string
        explanation:
          type: string
        decision:
          allOf:
          - $ref: '#/components/schemas/Decision'
          nullable: true
      required:
      - decision
      - explanation
      - first_hour
      - grounds
      - id
      - last_hour
      - market
      - target
      - value
    Decision:
      type: object
      description: A reference value, and where it applies.
      properties:
        market:
          type: string
          description: Blank for both.
        first_hour:
          type: integer
        last_hour:
          type: integer
        value:
          type: string
          nullable: true
          readOnly: true
          description: MW, or $/MWh for an intertie.
        outcome:
          enum:
          - accepted
          - partly_accepted
          - rejected
          type: string
          x-spec-enum-id: 219ac50b2bb9096b
        reasons:
          type: string
      required:
      - first_hour
      - last_hour
      - market
      - outcome
      - reasons
      - value
    Declaration:
      type: object
      properties:
        id:
          type: integer
        reference:
          type: string
        participant:
          type: string
        resource:
          type: string
          description: Blank for the participant as a whole.
        control_entity:
          type: string
          description: As it was declared.
        ground:
          type: string
        starts:
          type: string
          format: date
        text:
          type: string
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/File'
        at:
          type: string
          format: date-time
        state:
          type: string
          description: '`submitted`, `accepted` or `refused`.'
        refusal:
          type: string
      required:
      - at
      - attachments
      - control_entity
      - ground
      - id
      - participant
      - reference
      - refusal
      - resource
      - starts
      - state
      - text
    DeclarationEffects:
      type: object
      properties:
        entity_now:
          type: string
          description: Whom the registers give control on its first day.
        cautions:
          type: array
          items:
            type: string
        days:
          type: integer
          nullable: true
          description: How many loaded days would be assessed again.
      required:
      - cautions
      - days
      - entity_now
    DenyRequestRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          description: A paragraph of your own. Printed in the notice. Up to 20,000
            characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - seen
      additionalProperties: false
    Designation:
      type: object
      properties:
        id:
          type: integer
        kind:
          enum:
          - nca
          - dca-dam
          - dca-rtm
          - uncompetitive
          - reference
          - watch-injections
          - watch-withdrawals
          - uncontested-export
          type: string
          x-spec-enum-id: 4e69b58c680a5e19
        name:
          type: string
        action:
          enum:
          - designate
          - renew
          - update
          - remove
          type: string
          x-spec-enum-id: 4087417dac02955c
        by:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
          description: Null if it followed the rule.
        published_at:
          type: string
          format: date-time
        effective_on:
          type: string
          format: date
        effective_hour:
          type: integer
          description: Hour ending, EST.
        criteria:
          type: string
        grounds:
          type: string
        particulars:
          type: object
          additionalProperties: {}
          description: The members, constraints and binding hours, as published.
        version:
          type: integer
          description: Of the public report that first had it.
      required:
      - action
      - by
      - criteria
      - effective_hour
      - effective_on
      - grounds
      - id
      - kind
      - name
      - particulars
      - published_at
      - version
    DesignationMade:
      type: object
      properties:
        id:
          type: integer
        kind:
          enum:
          - nca
          - dca-dam
          - dca-rtm
          - uncompetitive
          - reference
          - watch-injections
          - watch-withdrawals
          - uncontested-export
          type: string
          x-spec-enum-id: 4e69b58c680a5e19
        name:
          type: string
        action:
          enum:
          - designate
          - renew
          - update
          - remove
          type: string
          x-spec-enum-id: 4087417dac02955c
        by:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
          description: Null if it followed the rule.
        published_at:
          type: string
          format: date-time
        effective_on:
          type: string
          format: date
        effective_hour:
          type: integer
          description: Hour ending, EST.
        criteria:
          type: string
        grounds:
          type: string
        particulars:
          type: object
          additionalProperties: {}
          description: The members, constraints and binding hours, as published.
        version:
          type: integer
          description: Of the public report that first had it.
        cautions:
          type: array
          items:
            type: string
          readOnly: true
          description: What looks like a slip. Another decision puts it right.
      required:
      - action
      - by
      - cautions
      - criteria
      - effective_hour
      - effective_on
      - grounds
      - id
      - kind
      - name
      - particulars
      - published_at
      - version
    DesignationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        name:
          type: string
          minLength: 1
          description: Of the area or zone.
          maxLength: 200
        kind:
          enum:
          - nca
          - dca-dam
          - dca-rtm
          - uncompetitive
          - reference
          - watch-injections
          - watch-withdrawals
          - uncontested-export
          type: string
          x-spec-enum-id: 4e69b58c680a5e19
        action:
          enum:
          - designate
          - renew
          - update
          - remove
          type: string
          x-spec-enum-id: 4087417dac02955c
        dropped:
          type: array
          items:
            type: string
            minLength: 1
          description: Members to drop.
        renamed:
          type: string
          description: 'New names. Of members or constraints, one a line: old name
            = new name.'
          maxLength: 20000
        grounds:
          type: string
          description: Grounds. They are published.
          maxLength: 20000
        effective_on:
          type: string
          format: date
          nullable: true
          description: Takes effect on.
        effective_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: From hour. Hour ending, EST.
        published_at:
          type: string
          format: date-time
          nullable: true
          description: First published elsewhere at. Only for a decision that was
            made public before it was entered here. Toronto time. Notice runs from
            then, and loaded days are assessed again.
      required:
      - action
      - kind
      - name
      additionalProperties: false
    DesignationReview:
      type: object
      properties:
        kind:
          enum:
          - nca
          - dca-dam
          - dca-rtm
          - uncompetitive
          - reference
          - watch-injections
          - watch-withdrawals
          - uncontested-export
          type: string
          x-spec-enum-id: 4e69b58c680a5e19
        name:
          type: string
        is_in_force:
          type: boolean
        is_met:
          type: boolean
          nullable: true
          description: Null if missing evidence could decide it.
        finding:
          type: string
        proposal:
          enum:
          - designate
          - renew
          - update
          - remove
          - null
          type: string
          x-spec-enum-id: 4087417dac02955c
          nullable: true
      required:
      - finding
      - is_in_force
      - is_met
      - kind
      - name
      - proposal
    DifferenceReview:
      type: object
      properties:
        difference:
          type: string
          description: The one that was closed. Blank for a reopening.
        cause:
          type: string
        reason:
          type: string
        by:
          type: string
        at:
          type: string
          format: date-time
      required:
      - at
      - by
      - cause
      - difference
      - reason
    DisagreementRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        text:
          type: string
          minLength: 1
          description: Why you disagree. Say which figures are wrong, and what the
            charge should be. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Attach documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX;
            up to 25 MB each.
      required:
      - text
      additionalProperties: false
    DiscontinuationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - reasons
      - seen
      additionalProperties: false
    DismissAreaRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reason:
          type: string
          minLength: 1
          description: Reason. It is kept with the proposal, and is not published.
          maxLength: 20000
      required:
      - reason
      additionalProperties: false
    DismissRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
        category:
          enum:
          - outage
          - fuel
          - restriction
          - reference
          - data
          - no_impact
          - small
          - other
          - ''
          type: string
          x-spec-enum-id: 127aabdfbe004ee3
          description: Kind of reason. Management's reports count these.
      required:
      - reason
      - seen
      additionalProperties: false
    Dismissal:
      type: object
      properties:
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
        category:
          type: string
          description: As `dismiss` takes it. Blank if none was given.
        reason:
          type: string
      required:
      - at
      - by
      - category
      - reason
    Draft:
      type: object
      properties:
        id:
          type: integer
        kind:
          enum:
          - first
          - second
          - discontinuation
          - correction
          - adjustment
          - amount
          - no_amount
          - possible
          - intent
          - revision
          - inquiry
          - acknowledgement
          - denial
          - meeting
          - minutes
          - recalculation
          - referral
          - termination
          - dismissal
          type: string
          x-spec-enum-id: 134b4e54914e6ac9
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
        comment:
          type: string
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
        finding:
          type: object
          additionalProperties: {}
          nullable: true
          description: As the notice will show it.
        enclosures:
          type: array
          items:
            $ref: '#/components/schemas/Enclosure'
          default: []
          description: Download each from `enclosures/`, by its place in this list,
            from 1.
        cautions:
          $ref: '#/components/schemas/Cautions'
        action:
          type: string
          description: The action that drafted it, which can `amend` it.
        at_stake:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: The larger of what it states and what it gives up; null if
            unknown.
        needs_two_approvers:
          type: boolean
          description: One must `approve` it before another issues it.
        first_approval:
          allOf:
          - $ref: '#/components/schemas/Approval'
          nullable: true
        changes:
          type: object
          additionalProperties: {}
          nullable: true
          description: 'If the case is stale: how the day''s latest assessment differs.'
      required:
      - action
      - amount
      - at
      - at_stake
      - by
      - cautions
      - changes
      - comment
      - finding
      - first_approval
      - id
      - kind
      - needs_two_approvers
    DropReviewRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
        category:
          enum:
          - small
          - data
          - other
          type: string
          x-spec-enum-id: 4bdced9bfd75e0ee
          description: Kind of reason.
      required:
      - category
      - reason
      - seen
      additionalProperties: false
    Due:
      type: object
      description: What a participant may know too.
      properties:
        id:
          type: integer
        reference:
          type: string
        kind:
          enum:
          - physical
          - intertie
          - make_whole
          - dearer_fuel
          - cost_recovery
          - credits
          type: string
          x-spec-enum-id: aeb13b4cac5b415c
        dispatch_day:
          type: string
          format: date
        subject:
          type: string
        participant:
          type: string
        first_notice:
          type: string
          nullable: true
        decision_notice:
          type: string
          nullable: true
        current_notice:
          type: string
          nullable: true
        representations_by:
          type: string
          format: date
          nullable: true
        decision_by:
          type: string
          format: date
          nullable: true
        waived:
          type: boolean
        information_by:
          type: string
          format: date
          nullable: true
        awaits_information:
          type: boolean
        open_disagreement:
          type: boolean
        answer_by:
          type: string
          format: date
          nullable: true
          description: When the open disagreement is to be answered.
        accepts_disagreement:
          type: boolean
          description: Whether a notice of disagreement can be filed now.
        disagree_by:
          type: string
          format: date
          nullable: true
          description: Null until the charge is on a statement.
        peak_mw:
          type: string
          nullable: true
        mwh:
          type: string
          nullable: true
        hours:
          type: integer
          nullable: true
        conditions:
          type: array
          items:
            type: string
          description: '`INTERTIE:` and a zone, for a trader.'
        peak_lmp:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: The highest of a failed hour.
        state:
          enum:
          - finding
          - open
          - dismissal_to_approve
          - dismissed
          - first_notice_to_approve
          - representations
          - review
          - decision_to_approve
          - charged
          - exported
          - settled
          - reversed
          - discontinued
          - lapsed
          - to_decide
          - decision_drafted
          - fuel_proof_due
          - fuel_proof_to_review
          - awaiting_final_statement
          - credit_to_review
          - awaiting_explanation
          - explanation_to_weigh
          - intent_served
          - credit_to_revise
          - inquiry_asked
          - inquiry_asked_late
          - inquiry_open
          - meeting_set
          - meeting_due
          - inquiry_held
          - in_dispute_resolution
          type: string
          x-spec-enum-id: 4dd7a28b04c7ce0c
        version:
          type: integer
          description: Send it as `seen` with an action.
        control_entity:
          type: string
        assignee:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
        finding_status:
          enum:
          - withholding
          - incomplete
          - no_impact
          - cleared
          - amount_due
          - nothing_due
          - lacks_data
          type: string
          x-spec-enum-id: 518568843bbba652
        charge:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: By its finding; null if unknown.
        ceiling:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: The most that `charge` can turn out to be, unless a make-whole
            payment is negative at reference levels. Null if a settled price is missing.
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: As the latest notice has it.
        is_flagged:
          type: boolean
          description: Charged, but the day's latest assessment gives another amount.
        late_pending:
          type: boolean
          description: A late submission awaits an approver.
        is_stale:
          type: boolean
        is_rerunning:
          type: boolean
        draft_id:
          type: integer
          nullable: true
        deadline:
          type: string
          format: date
          nullable: true
          description: The next deadline.
        first_notice_by:
          type: string
          format: date
          nullable: true
        apply_by:
          type: string
          format: date
          nullable: true
        billed:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: Charges less credits, in settlement batches that stand.
        stated_on:
          type: string
          format: date
          nullable: true
          description: The first statement that carried the charge.
        next_step:
          allOf:
          - $ref: '#/components/schemas/NextStep'
          nullable: true
          readOnly: true
        to_export:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: Negative for a credit.
      required:
      - accepts_disagreement
      - amount
      - answer_by
      - apply_by
      - assignee
      - awaits_information
      - billed
      - ceiling
      - charge
      - conditions
      - control_entity
      - current_notice
      - deadline
      - decision_by
      - decision_notice
      - disagree_by
      - dispatch_day
      - draft_id
      - finding_status
      - first_notice
      - first_notice_by
      - hours
      - id
      - information_by
      - is_flagged
      - is_rerunning
      - is_stale
      - kind
      - late_pending
      - mwh
      - next_step
      - open_disagreement
      - participant
      - peak_lmp
      - peak_mw
      - reference
      - representations_by
      - state
      - stated_on
      - subject
      - to_export
      - version
      - waived
    Enclosure:
      type: object
      properties:
        name:
          type: string
        size:
          type: integer
          description: In bytes.
        sha256:
          type: string
      required:
      - name
      - sha256
      - size
    EngineEvidence:
      type: object
      properties:
        energy:
          $ref: '#/components/schemas/Agreement'
        reserve:
          $ref: '#/components/schemas/Agreement'
        energy_by_hour:
          type: array
          items:
            $ref: '#/components/schemas/Agreement'
          description: From hour 1. Empty if nothing was compared.
        days:
          type: object
          additionalProperties:
            type: integer
          description: How many, by state.
      required:
      - days
      - energy
      - energy_by_hour
      - reserve
    EngineRecord:
      type: object
      properties:
        owner:
          type: string
          description: The market control entity, or the trader.
        condition:
          type: string
        engine_version:
          type: string
        recheck:
          enum:
          - confirmed
          - turned
          - unfinished
          - null
          type: string
          x-spec-enum-id: c59a3a945428fdfd
          nullable: true
          description: At a tenth of the gap. Null if none was needed.
        as_offered:
          allOf:
          - $ref: '#/components/schemas/Solved'
          nullable: true
          description: The tighter run, where that stands.
        reference:
          $ref: '#/components/schemas/Solved'
        lines:
          type: array
          items:
            $ref: '#/components/schemas/HeldLine'
        commitments:
          type: array
          items:
            $ref: '#/components/schemas/CommitmentChange'
        schedules:
          type: array
          items:
            $ref: '#/components/schemas/ScheduleChange'
        adjustments:
          type: array
          items:
            type: string
      required:
      - adjustments
      - as_offered
      - commitments
      - condition
      - engine_version
      - lines
      - owner
      - recheck
      - reference
      - schedules
    EnterDisagreementRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        received_on:
          type: string
          format: date
          description: The day that the letter arrived.
        text:
          type: string
          minLength: 1
          description: What it says. The participant sees this. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: A copy of the letter.
      required:
      - attachments
      - received_on
      - seen
      - text
      additionalProperties: false
    EnterExplanationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        received_on:
          type: string
          format: date
          description: The day that the letter arrived.
        text:
          type: string
          minLength: 1
          description: What it says. The participant sees this. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: A copy of the letter.
      required:
      - attachments
      - received_on
      - seen
      - text
      additionalProperties: false
    EnterInquiryRequestRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        received_on:
          type: string
          format: date
          description: The day that the letter arrived.
        text:
          type: string
          minLength: 1
          description: What it says. The participant sees this. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: A copy of the letter.
      required:
      - attachments
      - received_on
      - seen
      - text
      additionalProperties: false
    EntityMultiplier:
      type: object
      properties:
        control_entity:
          type: string
        day:
          type: string
          format: date
          description: 'The dispatch day that it is for: tomorrow.'
        multiplier:
          type: integer
        falls_on:
          type: string
          format: date
          nullable: true
        falls_to:
          type: integer
          nullable: true
        back_to_one_on:
          type: string
          format: date
          nullable: true
        notices:
          type: array
          items:
            $ref: '#/components/schemas/CountedNotice'
      required:
      - back_to_one_on
      - control_entity
      - day
      - falls_on
      - falls_to
      - multiplier
      - notices
    Episode:
      type: object
      description: The figures of the work list. An hour counts once, at its largest
        shortfall in any market and product.
      properties:
        peak_mw:
          type: string
          nullable: true
        mwh:
          type: string
          nullable: true
        hours:
          type: integer
          nullable: true
        conditions:
          type: array
          items:
            type: string
          description: '`INTERTIE:` and a zone, for a trader.'
        peak_lmp:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: The highest of a failed hour.
        kind:
          enum:
          - physical
          - intertie
          - make_whole
          - dearer_fuel
          - cost_recovery
          - credits
          type: string
          x-spec-enum-id: aeb13b4cac5b415c
        subject:
          type: string
        participant:
          type: string
        first_day:
          type: string
          format: date
        last_day:
          type: string
          format: date
        at_most:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: Its amounts, or their ceilings, added up.
        is_exact:
          type: boolean
          description: Whether `at_most` counts no ceiling.
        without_ceiling:
          type: integer
          description: How many cases it leaves out.
        deadline:
          type: string
          format: date
          nullable: true
          description: The soonest.
        cases:
          type: array
          items:
            type: integer
          readOnly: true
          description: Their ids, in order of day, as `batches/` takes them.
      required:
      - at_most
      - cases
      - conditions
      - deadline
      - first_day
      - hours
      - is_exact
      - kind
      - last_day
      - mwh
      - participant
      - peak_lmp
      - peak_mw
      - subject
      - without_ceiling
    Estimate:
      type: object
      properties:
        hours:
          type: array
          items:
            $ref: '#/components/schemas/Retested'
          description: The notice's failed hours that are asked about.
        at_most:
          type: string
          format: decimal
          description: If granted in full, and the notice's other figures stand.
        at_most_if_entity_passes:
          type: string
          format: decimal
          description: In the hours that pass alone.
      required:
      - at_most
      - at_most_if_entity_passes
      - hours
    EstimatedRequest:
      type: object
      properties:
        request:
          type: integer
          nullable: true
          description: Its `id`, if it has been submitted.
        scope:
          type: string
        estimate:
          allOf:
          - $ref: '#/components/schemas/Estimate'
          nullable: true
      required:
      - estimate
      - request
      - scope
    Estimates:
      type: object
      properties:
        notice:
          type: string
        requests:
          type: array
          items:
            $ref: '#/components/schemas/EstimatedRequest'
        together:
          allOf:
          - $ref: '#/components/schemas/Estimate'
          nullable: true
          description: If all of them are granted.
      required:
      - notice
      - requests
      - together
    Event:
      type: object
      properties:
        number:
          type: integer
        at:
          type: string
          format: date-time
        actor:
          type: string
          description: Blank for the clock and for jobs.
        verb:
          type: string
        wording:
          type: string
          readOnly: true
        reason:
          type: string
        hash:
          type: string
      required:
      - actor
      - at
      - hash
      - number
      - reason
      - verb
      - wording
    Excess:
      type: object
      properties:
        condition:
          type: string
        parameter:
          type: string
        from_mw:
          type: string
          nullable: true
          description: Null for a commitment cost.
        to_mw:
          type: string
          nullable: true
        offered:
          type: string
        level:
          type: string
        threshold:
          type: string
          description: The highest price that passes.
      required:
      - condition
      - from_mw
      - level
      - offered
      - parameter
      - threshold
      - to_mw
    ExplainedStep:
      type: object
      properties:
        key:
          type: string
        question:
          type: string
        answer:
          type: string
          description: '`yes`, `no` or `unknown`. Yes leads towards a finding.'
        text:
          type: string
        figures:
          type: object
          additionalProperties: {}
        rules:
          type: array
          items:
            type: string
        details:
          type: array
          items:
            type: string
      required:
      - answer
      - details
      - figures
      - key
      - question
      - rules
      - text
    Explanation:
      type: object
      properties:
        dispatch_day:
          type: string
          format: date
        name:
          type: string
        trails:
          type: array
          items:
            $ref: '#/components/schemas/Trail'
        rules:
          type: object
          additionalProperties: {}
          description: Those that the steps name, by key.
      required:
      - dispatch_day
      - name
      - rules
      - trails
    ExportRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/CaseToExportRequest'
      required:
      - cases
      additionalProperties: false
    ExtendExplanationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
        until:
          type: string
          format: date
          description: New last day to explain.
      required:
      - reason
      - seen
      - until
      additionalProperties: false
    ExtendRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reason:
          type: string
          minLength: 1
          description: Reason. For staff only.
          maxLength: 20000
        message:
          type: string
          minLength: 1
          description: Message to the participant. Shown in the portal.
          maxLength: 20000
        until:
          type: string
          format: date
          description: New last day for representations.
        consent:
          type: string
          description: The participant's consent to moving the deadline for a decision.
            Who gave it, when and how. The participant sees this. Without it, the
            deadline for a decision stays.
          maxLength: 20000
      required:
      - message
      - reason
      - seen
      - until
      additionalProperties: false
    FailedParameter:
      type: object
      properties:
        parameter:
          type: string
        hours:
          type: array
          items:
            type: integer
      required:
      - hours
      - parameter
    Failure:
      type: object
      properties:
        code:
          type: string
          description: Such as `invalid`, `not_found` or `refused`.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
      required:
      - code
      - errors
    Fall:
      type: object
      properties:
        dispatch_day:
          type: string
          format: date
        multiplier:
          type: integer
      required:
      - dispatch_day
      - multiplier
    Fate:
      type: object
      properties:
        key:
          type: string
        title:
          type: string
        cases:
          type: integer
        amount:
          $ref: '#/components/schemas/SummedAmount'
      required:
      - amount
      - cases
      - key
      - title
    Feature:
      type: object
      properties:
        key:
          type: string
        title:
          type: string
        lead:
          type: string
        is_on:
          type: boolean
      required:
      - is_on
      - key
      - lead
      - title
    File:
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
        size:
          type: integer
        sha256:
          type: string
      required:
      - id
      - name
      - sha256
      - size
    Finding:
      type: object
      description: The figures of the work list. An hour counts once, at its largest
        shortfall in any market and product.
      properties:
        peak_mw:
          type: string
          nullable: true
        mwh:
          type: string
          nullable: true
        hours:
          type: integer
          nullable: true
        conditions:
          type: array
          items:
            type: string
          description: '`INTERTIE:` and a zone, for a trader.'
        peak_lmp:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: The highest of a failed hour.
        case:
          type: integer
        kind:
          enum:
          - physical
          - intertie
          - make_whole
          - dearer_fuel
          - cost_recovery
          - credits
          type: string
          x-spec-enum-id: aeb13b4cac5b415c
        dispatch_day:
          type: string
          format: date
        subject:
          type: string
        status:
          enum:
          - withholding
          - incomplete
          - no_impact
          - cleared
          - amount_due
          - nothing_due
          - lacks_data
          type: string
          x-spec-enum-id: 518568843bbba652
        charge:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
        ceiling:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: The most that `charge` can turn out to be, unless a make-whole
            payment is negative at reference levels. Null if a settled price is missing.
        is_stale:
          type: boolean
        finding:
          type: object
          additionalProperties: {}
          description: As `mpm assess --json` gives it.
      required:
      - case
      - ceiling
      - charge
      - conditions
      - dispatch_day
      - finding
      - hours
      - is_stale
      - kind
      - mwh
      - peak_lmp
      - peak_mw
      - status
      - subject
    FirstNoticeRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        attention:
          type: string
          description: For the attention of. A person or an office.
          maxLength: 200
        reasons:
          type: string
          description: A paragraph of your own. Printed after the finding.
          maxLength: 20000
        kept_enclosures:
          type: array
          items:
            type: string
            minLength: 1
          description: Enclosures of the last draft to keep.
        enclosures:
          type: array
          items:
            type: string
            format: binary
          description: Enclosures. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX; up to
            25 MB each.
        history_confirmed:
          type: boolean
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - history_confirmed
      - seen
      additionalProperties: false
    Followed:
      type: object
      properties:
        submission:
          type: integer
        received_on:
          type: string
          format: date
        text:
          type: string
        outcome:
          enum:
          - open
          - upheld
          - rejected
          type: string
          x-spec-enum-id: 81a4ca9735796dd9
        answer:
          type: string
          nullable: true
        reasons:
          type: string
          nullable: true
      required:
      - answer
      - outcome
      - reasons
      - received_on
      - submission
      - text
    Following:
      type: object
      properties:
        is_on:
          type: boolean
      required:
      - is_on
    FuelRequest:
      type: object
      properties:
        id:
          type: integer
        reference:
          type: string
        participant:
          type: string
        resource:
          type: string
        day:
          type: string
          format: date
        market:
          type: string
          description: A request for `DAM` holds in real time too.
        first_hour:
          type: integer
        last_hour:
          type: integer
        fuel:
          type: string
        price:
          type: string
          description: In $/GJ. Blank if no higher price is asked for.
        ground:
          type: string
          description: Blank if the dearer fuel is not asked for.
        text:
          type: string
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/File'
        at:
          type: string
          format: date-time
        closes_at:
          type: string
          format: date-time
          description: Unless it is approved by then, the ordinary levels stand.
        state:
          type: string
          description: 'One of: waiting, approved, refused, lapsed, withdrawn.'
        decided_at:
          type: string
          format: date-time
          nullable: true
        reasons:
          type: string
      required:
      - at
      - attachments
      - closes_at
      - day
      - decided_at
      - first_hour
      - fuel
      - ground
      - id
      - last_hour
      - market
      - participant
      - price
      - reasons
      - reference
      - resource
      - state
      - text
    FuelRequestApproveRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reasons:
          type: string
          description: Reasons. The participant reads them. Needed to refuse.
          maxLength: 20000
      additionalProperties: false
    FuelRequestRefuseRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reasons:
          type: string
          minLength: 1
          description: Reasons. The participant reads them.
          maxLength: 20000
      required:
      - reasons
      additionalProperties: false
    Funnel:
      type: object
      properties:
        screened:
          $ref: '#/components/schemas/FunnelCount'
        met_condition:
          $ref: '#/components/schemas/FunnelCount'
        tested:
          $ref: '#/components/schemas/FunnelCount'
        failed_conduct:
          $ref: '#/components/schemas/FunnelCount'
        failed_impact:
          $ref: '#/components/schemas/FunnelCount'
        impact_unknown:
          allOf:
          - $ref: '#/components/schemas/FunnelCount'
          description: Failed conduct, and may yet fail impact.
        lacks_data:
          allOf:
          - $ref: '#/components/schemas/FunnelCount'
          description: Might have failed conduct, but for missing data.
      required:
      - failed_conduct
      - failed_impact
      - impact_unknown
      - lacks_data
      - met_condition
      - screened
      - tested
    FunnelCount:
      type: object
      properties:
        subjects:
          type: integer
          description: Resources or traders. Over a period, each counts once a day.
        hours:
          type: integer
          description: Each is one product's offer in one market and hour.
      required:
      - hours
      - subjects
    FurthestPrice:
      type: object
      properties:
        location:
          type: string
        hour:
          type: integer
        simulated:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        settled:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
      required:
      - hour
      - location
      - settled
      - simulated
    GapPlace:
      type: object
      properties:
        names:
          type: array
          items:
            type: string
          description: Resources, traders, areas or zones. Empty for a whole market.
        markets:
          type: array
          items:
            type: string
        product:
          type: string
        detail:
          type: string
        hours:
          type: array
          items:
            type: integer
      required:
      - detail
      - hours
      - markets
      - names
      - product
    GapRow:
      type: object
      properties:
        sentence:
          type: string
          description: As the assessment's `gaps` has it.
        what:
          type: string
        places:
          type: array
          items:
            $ref: '#/components/schemas/GapPlace'
          description: Empty where only the sentence says.
        remedy:
          type: string
      required:
      - places
      - remedy
      - sentence
      - what
    GeneratorImports:
      type: object
      properties:
        imports:
          type: array
          items:
            $ref: '#/components/schemas/ReferenceImport'
          description: One for each report that changed something.
      required:
      - imports
    GeneratorReportsRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reports:
          type: array
          items:
            type: string
            format: binary
          description: Generator reports. PUB_GenOutputCapability as XML, or PUB_GenOutputCapabilityMonth
            as CSV or XLSX. One or several.
      required:
      - reports
      additionalProperties: false
    GuaranteesRecheckedRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        outcome:
          type: string
          minLength: 1
          description: What was found. Kept in the case's history.
          maxLength: 20000
      required:
      - outcome
      - seen
      additionalProperties: false
    HandOverRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        assignee:
          type: integer
          maximum: 2147483647
          minimum: 1
          description: To.
        note:
          type: string
          minLength: 1
          description: Note. Where the case stands, and what is left to do.
          maxLength: 20000
      required:
      - assignee
      - note
      - seen
      additionalProperties: false
    HeldLine:
      type: object
      properties:
        hour:
          type: integer
        product:
          type: string
        zone:
          type: string
          nullable: true
        direction:
          type: string
          nullable: true
        as_offered:
          type: string
          format: decimal
        reference:
          type: string
          format: decimal
        fails:
          type: boolean
        held:
          type: string
          format: decimal
          description: The reference LMP with the as-offered commitments held.
        fails_if_held:
          type: boolean
      required:
      - as_offered
      - direction
      - fails
      - fails_if_held
      - held
      - hour
      - product
      - reference
      - zone
    Hit:
      type: object
      properties:
        title:
          type: string
        detail:
          type: string
        url:
          type: string
          description: Of its page, if it has one for you.
      required:
      - detail
      - title
      - url
    HitGroup:
      type: object
      properties:
        kind:
          type: string
        title:
          type: string
        hits:
          type: array
          items:
            $ref: '#/components/schemas/Hit'
        has_more:
          type: boolean
          description: Ask for this `kind` alone, or add a word.
      required:
      - has_more
      - hits
      - kind
      - title
    HourLevels:
      type: object
      properties:
        market:
          type: string
        hour:
          type: integer
        fuel:
          type: string
        fuel_price:
          type: string
          nullable: true
        mode:
          type: string
        thermal_state:
          type: string
        is_average_cost:
          type: boolean
        energy:
          type: array
          items:
            $ref: '#/components/schemas/LevelStep'
        speed_no_load:
          allOf:
          - $ref: '#/components/schemas/LevelFigure'
          nullable: true
        start_up:
          allOf:
          - $ref: '#/components/schemas/LevelFigure'
          nullable: true
        reserve:
          type: object
          additionalProperties:
            type: array
            items:
              $ref: '#/components/schemas/LevelStep'
        gaps:
          type: array
          items:
            type: string
      required:
      - energy
      - fuel
      - fuel_price
      - gaps
      - hour
      - is_average_cost
      - market
      - mode
      - reserve
      - speed_no_load
      - start_up
      - thermal_state
    HourTest:
      type: object
      properties:
        market:
          type: string
        hour:
          type: integer
        product:
          type: string
        condition:
          type: string
        failed:
          type: array
          items:
            $ref: '#/components/schemas/FailedParameter'
        as_offered:
          type: string
          nullable: true
        reference:
          type: string
          nullable: true
        margin:
          type: string
          nullable: true
        engine:
          type: string
          nullable: true
        impact:
          type: string
          description: 'One of: fail, pass, unknown.'
        mitigated_for:
          type: string
          nullable: true
          description: '`impact`, `area`, or null if it is not mitigated.'
        is_undecided:
          type: boolean
          description: An unknown impact, its own or another's in its area, could
            still have it mitigated.
      required:
      - as_offered
      - condition
      - engine
      - failed
      - hour
      - impact
      - is_undecided
      - margin
      - market
      - mitigated_for
      - product
      - reference
    HourlyFileRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        file:
          type: string
          format: binary
          description: File. CSV or XLSX.
      required:
      - file
      additionalProperties: false
    ImportEffect:
      type: object
      properties:
        case:
          type: integer
        subject:
          type: string
        day:
          type: string
          format: date
        what:
          type: string
          description: '`closed`, `found`, `changed`, `stale` or `undecided`.'
        tickets:
          type: array
          items:
            type: string
      required:
      - case
      - day
      - subject
      - tickets
      - what
    ImportOutcome:
      type: object
      properties:
        days:
          type: integer
          description: The loaded days that it affects.
        waiting:
          type: integer
          description: How many of them are still to be assessed again.
        counts:
          type: object
          additionalProperties:
            type: integer
        effects:
          type: array
          items:
            $ref: '#/components/schemas/ImportEffect'
      required:
      - counts
      - days
      - effects
      - waiting
    Imported:
      type: object
      properties:
        first:
          type: string
          format: date
        last:
          type: string
          format: date
      required:
      - first
      - last
    IndependentReview:
      type: object
      properties:
        topic:
          type: string
        stage:
          type: string
        reviewer:
          type: string
        findings:
          type: string
        reports:
          type: array
          items:
            $ref: '#/components/schemas/File'
        dispute_by:
          type: string
          format: date
          nullable: true
        outcome:
          type: string
        reasons:
          type: string
      required:
      - dispute_by
      - findings
      - outcome
      - reasons
      - reports
      - reviewer
      - stage
      - topic
    InformationRequest:
      type: object
      properties:
        at:
          type: string
          format: date-time
        question:
          type: string
        due:
          type: string
          format: date
        answered_on:
          type: string
          format: date
          nullable: true
      required:
      - answered_on
      - at
      - due
      - question
    IntendedValues:
      type: object
      properties:
        id:
          type: integer
        participant:
          type: string
        at:
          type: string
          format: date-time
        stage:
          type: string
        is_waiting:
          type: boolean
          description: They are not registered yet, and may be put to review.
        resources:
          type: array
          items:
            type: string
      required:
      - at
      - id
      - is_waiting
      - participant
      - resources
      - stage
    IntentRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - reasons
      - seen
      additionalProperties: false
    InterestRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        interest:
          type: string
          minLength: 1
          description: Interest, $. All of it, on the amount as it now stands. Enter
            0 for none.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
      required:
      - interest
      - seen
      additionalProperties: false
    IssueRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        served_otherwise:
          type: string
          description: How it is served. The participant has no activated user to
            see it in the portal.
          maxLength: 20000
        late_receipt_acknowledged:
          type: boolean
          description: I accept that it will count as received after the deadline.
        simulation_gap_acknowledged:
          type: boolean
          description: I have seen that the as-offered simulation is far from the
            LMP.
        stale_acknowledged:
          type: boolean
          description: I have read what has changed since the case was last rerun,
            and still discontinue it.
        late_refusal:
          type: string
          description: Why the late submission is refused. The participant sees it.
            Or admit it instead.
          maxLength: 20000
        draft_id:
          type: integer
          maximum: 2147483647
          minimum: 1
      required:
      - draft_id
      additionalProperties: false
    Issued:
      type: object
      properties:
        case:
          type: integer
        notice:
          type: string
          nullable: true
        refusal:
          type: string
          nullable: true
      required:
      - case
      - notice
      - refusal
    Job:
      type: object
      properties:
        id:
          type: integer
        state:
          type: string
          description: '`queued`, `running`, `done` or `failed`.'
        progress:
          type: string
        error:
          type: string
        cancelled_by:
          type: string
          description: Blank, unless someone cancelled it. It is `failed` once it
            stops.
      required:
      - cancelled_by
      - error
      - id
      - progress
      - state
    JointDisagreementRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        cases:
          type: array
          items:
            $ref: '#/components/schemas/ContestedRequest'
        text:
          type: string
          minLength: 1
          description: Why you disagree. Say which figures are wrong, and what the
            charge should be. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Attach documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX;
            up to 25 MB each.
      required:
      - cases
      - text
      additionalProperties: false
    JointSubmission:
      type: object
      properties:
        id:
          type: integer
        at:
          type: string
          format: date-time
        cases:
          type: array
          items:
            $ref: '#/components/schemas/OwnCase'
      required:
      - at
      - cases
      - id
    KeepPaymentsRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - reasons
      - seen
      additionalProperties: false
    LaterReceiptRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reason:
          type: string
          minLength: 1
          description: Reason. For staff only.
          maxLength: 20000
        message:
          type: string
          minLength: 1
          description: Message to the participant. Shown in the portal.
          maxLength: 20000
        received_on:
          type: string
          format: date
          description: The day that the first notice was received.
      required:
      - message
      - reason
      - received_on
      - seen
      additionalProperties: false
    LetterRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        requests:
          type: array
          items:
            $ref: '#/components/schemas/AskingRequest'
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Attach documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX;
            up to 25 MB each.
        received_on:
          type: string
          format: date
          description: The day that the letter arrived.
        is_answer:
          type: boolean
          description: Whether it answers the open question. By default it does if
            it came later.
        text:
          type: string
          minLength: 1
          description: Your representations. Say what happened, and why the finding
            is wrong or too high. Up to 20,000 characters.
          maxLength: 20000
      required:
      - received_on
      - text
      additionalProperties: false
    LevelFigure:
      type: object
      properties:
        amount:
          type: string
          nullable: true
          description: In dollars. Null where a price is missing.
        terms:
          type: array
          items:
            $ref: '#/components/schemas/LevelTerm'
      required:
      - amount
      - terms
    LevelStep:
      type: object
      properties:
        up_to_mw:
          type: string
        level:
          $ref: '#/components/schemas/LevelFigure'
      required:
      - level
      - up_to_mw
    LevelTerm:
      type: object
      properties:
        name:
          type: string
        arithmetic:
          type: string
        missing:
          type: array
          items:
            type: string
      required:
      - arithmetic
      - missing
      - name
    LimitChange:
      type: object
      properties:
        kind:
          enum:
          - extension
          - later_receipt
          type: string
          x-spec-enum-id: 0b09abfc2ef8e151
        at:
          type: string
          format: date-time
        message:
          type: string
        representations_before:
          type: string
          format: date
        representations_after:
          type: string
          format: date
        decision_before:
          type: string
          format: date
        decision_after:
          type: string
          format: date
        reason:
          type: string
        consent:
          type: string
      required:
      - at
      - consent
      - decision_after
      - decision_before
      - kind
      - message
      - reason
      - representations_after
      - representations_before
    ListedAudit:
      type: object
      properties:
        day:
          type: string
          format: date
        verdict:
          type: string
          description: 'One of: pending, untested, not_compared, differs, closed,
            incomplete, agrees.'
        day_ahead_hours:
          type: integer
          description: Resource-hours in which an offer was replaced, of those tested.
        real_time_hours:
          type: integer
        open_differences:
          type: integer
      required:
      - day
      - day_ahead_hours
      - open_differences
      - real_time_hours
      - verdict
    ListedCase:
      type: object
      properties:
        id:
          type: integer
        reference:
          type: string
        dispatch_day:
          type: string
          format: date
        subject:
          type: string
        state:
          enum:
          - finding
          - open
          - dismissal_to_approve
          - dismissed
          - first_notice_to_approve
          - representations
          - review
          - decision_to_approve
          - charged
          - exported
          - settled
          - reversed
          - discontinued
          - lapsed
          - to_decide
          - decision_drafted
          - fuel_proof_due
          - fuel_proof_to_review
          - awaiting_final_statement
          - credit_to_review
          - awaiting_explanation
          - explanation_to_weigh
          - intent_served
          - credit_to_revise
          - inquiry_asked
          - inquiry_asked_late
          - inquiry_open
          - meeting_set
          - meeting_due
          - inquiry_held
          - in_dispute_resolution
          type: string
          x-spec-enum-id: 4dd7a28b04c7ce0c
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: As charged, or else as assessed.
        ceiling:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
      required:
      - amount
      - ceiling
      - dispatch_day
      - id
      - reference
      - state
      - subject
    ListedChangeRequest:
      type: object
      properties:
        id:
          type: integer
        reference:
          type: string
        topic:
          type: string
        state:
          type: string
      required:
      - id
      - reference
      - state
      - topic
    ListedResourceAudit:
      type: object
      properties:
        day:
          type: string
          format: date
        resource:
          type: string
        participant:
          type: string
        hours:
          type: object
          additionalProperties:
            type: array
            items:
              type: integer
          description: By market, those in which an offer was replaced.
        parameters:
          type: array
          items:
            type: string
        conditions:
          type: array
          items:
            type: string
        failed_tests:
          type: integer
          description: Of conduct.
        unknown_tests:
          type: integer
          description: Those of them that an unknown impact leaves undecided.
        failed_payments:
          type: integer
        is_compared:
          type: boolean
        difference:
          type: string
          description: Names its difference from the market, to close it by. Blank
            if none.
        is_open:
          type: boolean
        is_held_back:
          type: boolean
          description: Nobody can see its report, because the register and the day
            disagree on who held it.
      required:
      - conditions
      - day
      - difference
      - failed_payments
      - failed_tests
      - hours
      - is_compared
      - is_held_back
      - is_open
      - parameters
      - participant
      - resource
      - unknown_tests
    ListedSubmission:
      type: object
      properties:
        id:
          type: integer
        kind:
          type: string
        participant:
          type: string
        received_on:
          type: string
          format: date
        is_late:
          type: boolean
        cases:
          type: array
          items:
            type: integer
          readOnly: true
      required:
      - cases
      - id
      - is_late
      - kind
      - participant
      - received_on
    LoadShadowPricesRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        sources:
          type: array
          items:
            type: string
            format: binary
          description: Shadow prices. The IESO's day-ahead and real-time reports (XML),
            CSV files, or zips of them.
      required:
      - sources
      additionalProperties: false
    Marked:
      type: object
      properties:
        simulations:
          type: array
          items:
            $ref: '#/components/schemas/QueuedSimulation'
      required:
      - simulations
    MatpowerConfirmationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          minimum: 0
          description: The preview's `version`.
        reason:
          type: string
          description: Reason. Kept in the history.
          maxLength: 20000
      required:
      - seen
      additionalProperties: false
    MatpowerImportRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        file:
          type: string
          format: binary
          description: Case file. A MATPOWER .m file.
        starts:
          type: string
          format: date
          description: First dispatch day. Earlier days keep the network that they
            have.
        emergency_rating:
          enum:
          - rate_c
          - rate_b
          - ''
          type: string
          x-spec-enum-id: d54e2b2a6c8cfc58
          description: Emergency limits.
        uses_bus_names:
          type: boolean
          description: Name the buses from mpc.bus_name, not by their numbers.
      required:
      - file
      - starts
      additionalProperties: false
    Me:
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
        email:
          type: string
        roles:
          type: array
          items:
            type: string
          readOnly: true
        memberships:
          type: array
          items:
            $ref: '#/components/schemas/Membership'
      required:
      - email
      - id
      - memberships
      - name
      - roles
    MeetingRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          minLength: 1
          description: Information wanted. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
        meeting_on:
          type: string
          format: date
          description: Day of the meeting.
        place:
          type: string
          minLength: 1
          description: Time and place.
          maxLength: 200
      required:
      - meeting_on
      - place
      - reasons
      - seen
      additionalProperties: false
    Membership:
      type: object
      properties:
        participant:
          type: string
        role:
          type: string
      required:
      - participant
      - role
    Message:
      type: object
      properties:
        at:
          type: string
          format: date-time
        is_from_operator:
          type: boolean
          readOnly: true
        by:
          type: string
          nullable: true
          description: Null for the system's.
        text:
          type: string
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/OwnMessageFile'
        due:
          type: string
          format: date
          nullable: true
          description: By when it asks for an answer.
        outcome:
          type: string
          description: The state in which it ended the thread, if it did.
        extended_to:
          type: string
          format: date
          nullable: true
      required:
      - at
      - attachments
      - by
      - due
      - extended_to
      - is_from_operator
      - outcome
      - text
    MinutesRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          minLength: 1
          description: Minutes. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - reasons
      - seen
      additionalProperties: false
    MissingCurve:
      type: object
      properties:
        resource:
          type: string
        product:
          type: string
      required:
      - product
      - resource
    MissingReport:
      type: object
      properties:
        id:
          type: integer
        series:
          type: string
        day:
          type: string
          format: date
        asked_at:
          type: string
          format: date-time
          nullable: true
        faults:
          type: array
          items:
            type: string
        online_until:
          type: string
          format: date
          description: After this day it may leave the site.
        is_noted:
          type: boolean
          description: An analyst has marked it as seen.
      required:
      - asked_at
      - day
      - faults
      - id
      - is_noted
      - online_until
      - series
    MitigationReport:
      type: object
      properties:
        day:
          type: string
          format: date
        resource:
          type: string
        is_markets_record:
          type: boolean
          description: 'If not, it is provisional: the offers are as calculated.'
        offers:
          type: array
          items:
            $ref: '#/components/schemas/ReplacedOffer'
        payments:
          type: array
          items:
            $ref: '#/components/schemas/TestedPayment'
          description: Those that failed the impact test.
      required:
      - day
      - is_markets_record
      - offers
      - payments
      - resource
    Name:
      type: object
      properties:
        name:
          type: string
        is_participant:
          type: boolean
        is_control_entity:
          type: boolean
        old_names:
          type: array
          items:
            type: string
      required:
      - is_control_entity
      - is_participant
      - name
      - old_names
    NameCorrectionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        name:
          type: string
          minLength: 1
          description: Present name.
        new_name:
          type: string
          minLength: 1
          description: Right name.
          maxLength: 200
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the log.
          maxLength: 20000
      required:
      - name
      - new_name
      - reason
      additionalProperties: false
    NameDecisionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reason:
          type: string
          description: Reason. Kept in the log.
          maxLength: 20000
      additionalProperties: false
    NameMergeRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        name:
          type: string
          minLength: 1
          description: Duplicate. It becomes an old name.
        new_name:
          type: string
          minLength: 1
          description: Name that stays.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the log.
          maxLength: 20000
      required:
      - name
      - new_name
      - reason
      additionalProperties: false
    NameOutcome:
      type: object
      properties:
        proposal:
          allOf:
          - $ref: '#/components/schemas/NameProposal'
          nullable: true
          description: Null if it is done, and needs no second person.
      required:
      - proposal
    NameProposal:
      type: object
      properties:
        id:
          type: integer
        kind:
          type: string
          description: '`correction` or `merge`.'
        name:
          type: string
        new_name:
          type: string
        reason:
          type: string
        by:
          type: string
        at:
          type: string
          format: date-time
        state:
          type: string
          description: '`waiting`, `approved` or `rejected`.'
      required:
      - at
      - by
      - id
      - kind
      - name
      - new_name
      - reason
      - state
    NameRemovalRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        name:
          type: string
          minLength: 1
          description: Name.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the log.
          maxLength: 20000
      required:
      - name
      - reason
      additionalProperties: false
    NearMiss:
      type: object
      properties:
        kind:
          type: string
        subject:
          type: string
        market:
          type: string
        hour:
          type: integer
          description: The closest.
        product:
          type: string
          description: Or a kind of make-whole payment.
        check:
          enum:
          - price_floor
          - condition
          - reserve_condition
          - resource_test
          - entity_test
          - conduct_test
          - impact_test
          - payment_impact_test
          type: string
          x-spec-enum-id: 22e35900710c9044
        figure:
          type: string
          description: At least 80% of the threshold, and not above it.
        threshold:
          type: string
        unit:
          type: string
        hours:
          type: integer
          description: How many of its hours were near misses at this check.
      required:
      - check
      - figure
      - hour
      - hours
      - kind
      - market
      - product
      - subject
      - threshold
      - unit
    NetworkSummary:
      type: object
      properties:
        buses:
          type: integer
        branches:
          type: integer
        reference_bus:
          type: string
          nullable: true
        links_hours:
          type: boolean
          description: Whether the registers have the day-ahead engine clear the day.
        rows:
          type: object
          additionalProperties:
            type: integer
          readOnly: true
          description: How many are in force, by register.
        faults:
          type: array
          items:
            type: string
          description: Where the registers do not fit together.
      required:
      - branches
      - buses
      - faults
      - links_hours
      - reference_bus
      - rows
    NewAbsenceRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        absent:
          type: integer
          maximum: 2147483647
          minimum: 1
          nullable: true
          description: Who is away.
        deputy:
          type: integer
          maximum: 2147483647
          minimum: 1
          description: Deputy.
        starts:
          type: string
          format: date
          description: First day away.
        ends:
          type: string
          format: date
          description: Last day away.
      required:
      - deputy
      - ends
      - starts
      additionalProperties: false
    NewAvailabilityRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        target:
          type: string
          minLength: 1
          description: Such as `HYDRO ENERGY`, or `TIE.IMPORT import ENERGY`.
        value:
          type: string
          minLength: 1
          description: MW.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        market:
          enum:
          - DAM
          - RTM
          - ''
          type: string
          x-spec-enum-id: 051bcaa46704f17a
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          description: From hour.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
          description: To hour.
        exempt:
          type: boolean
          description: Exempt these hours from testing instead.
        reason:
          type: string
          minLength: 1
          description: Reason. The approver sees it. Cite the ticket, if there is
            one.
          maxLength: 20000
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
      required:
      - first_hour
      - last_hour
      - reason
      - seen
      - target
      additionalProperties: false
    NewBatchIssueRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        served_otherwise:
          type: string
          description: How it is served. The participant has no activated user to
            see it in the portal.
          maxLength: 20000
        late_receipt_acknowledged:
          type: boolean
          description: I accept that it will count as received after the deadline.
        simulation_gap_acknowledged:
          type: boolean
          description: I have seen that the as-offered simulation is far from the
            LMP.
        stale_acknowledged:
          type: boolean
          description: I have read what has changed since the case was last rerun,
            and still discontinue it.
        late_refusal:
          type: string
          description: Why the late submission is refused. The participant sees it.
            Or admit it instead.
          maxLength: 20000
        draft_ids:
          type: array
          items:
            type: integer
            maximum: 2147483647
            minimum: 1
          maxItems: 200
      required:
      - draft_ids
      additionalProperties: false
    NewCaseQuestionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        text:
          type: string
          minLength: 1
          description: Your question. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Files. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX; up to 25
            MB each.
      required:
      - text
      additionalProperties: false
    NewChangeRequestRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        resource:
          type: string
          minLength: 1
          maxLength: 200
        kind:
          enum:
          - quantity
          - level
          - costs
          - operating
          type: string
          x-spec-enum-id: a00ec8508129415d
          description: Which value.
        product:
          enum:
          - ENERGY
          - 10S
          - 10N
          - 30R
          type: string
          x-spec-enum-id: d70f12ff5c5000dd
        market:
          enum:
          - DAM
          - RTM
          - ''
          type: string
          x-spec-enum-id: 051bcaa46704f17a
        ground:
          enum:
          - capability
          - accuracy
          - method
          type: string
          x-spec-enum-id: 79dfae9af7dd9424
          description: Why it should change.
        starts:
          type: string
          format: date
          description: From which day. For a change in capability, the day that it
            took effect.
        text:
          type: string
          minLength: 1
          description: The values that you ask for, and why. Up to 20,000 characters.
          maxLength: 20000
        values:
          type: string
          format: binary
          description: The values as a file. CSV or XLSX, with the columns of your
            download of the same values.
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Supporting documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX,
            DOCX; up to 25 MB each.
      required:
      - ground
      - kind
      - product
      - resource
      - starts
      - text
      additionalProperties: false
    NewCostsRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        resource:
          type: string
          minLength: 1
          maxLength: 200
        ground:
          enum:
          - accuracy
          - method
          type: string
          x-spec-enum-id: 2f13537d43292f9b
          description: Why you send them.
        text:
          type: string
          minLength: 1
          description: How you reached them. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Supporting documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX,
            DOCX; up to 25 MB each.
        file:
          type: string
          format: binary
          description: Workbook. CSV or XLSX.
        starts:
          type: string
          format: date
          nullable: true
          description: First dispatch day. For rows that give none.
      required:
      - file
      - ground
      - resource
      - text
      additionalProperties: false
    NewDecisionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        market:
          enum:
          - DAM
          - RTM
          - ''
          type: string
          x-spec-enum-id: 051bcaa46704f17a
          description: Of a partial grant; by default, as asked.
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: Of a partial grant; by default, as asked.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: Of a partial grant; by default, as asked.
        request:
          type: integer
          maximum: 2147483647
          minimum: 1
        value:
          type: string
          minLength: 1
          description: Of a partial grant. MW, or $/MWh for an intertie.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        outcome:
          enum:
          - accepted
          - partly_accepted
          - rejected
          type: string
          x-spec-enum-id: b64324d4d6c55dcf
          description: Decision.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice.
          maxLength: 20000
      required:
      - outcome
      - reasons
      - request
      additionalProperties: false
    NewDeclarationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        participant:
          type: string
          minLength: 1
        resource:
          type: string
          description: Choose one only if its entity differs from the others'.
        ground:
          enum:
          - offer_agreement
          - voting_majority
          - appoints_directors
          - profit_share
          - general_partner
          - itself
          type: string
          x-spec-enum-id: 575f08f27bb35038
          description: Why the entity has control. Choose the first that applies.
        control_entity:
          type: string
          description: Its legal name. Blank if the participant controls itself.
          maxLength: 200
        starts:
          type: string
          format: date
          description: From which day.
        text:
          type: string
          minLength: 1
          description: How it has control.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Supporting documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX,
            DOCX; up to 25 MB each.
      required:
      - ground
      - participant
      - starts
      - text
      additionalProperties: false
    NewFuelRequestRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        resource:
          type: string
          minLength: 1
          maxLength: 200
        day:
          type: string
          format: date
          description: Dispatch day.
        market:
          enum:
          - DAM
          - RTM
          type: string
          x-spec-enum-id: 051bcaa46704f17a
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          description: Hours ending 1 to 24, in Eastern Standard Time all year.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
        fuel:
          type: string
          description: Needed if the resource has more than one.
          maxLength: 200
        price:
          type: string
          description: The higher price of the fuel. In $/GJ, before the service adder
            and the performance factor.
          maxLength: 20
        ground:
          enum:
          - unavailable
          - opportunity_cost
          - emissions
          - start_up
          - both_fuels
          - ''
          type: string
          x-spec-enum-id: 52e55e713be9523f
          description: Why this fuel should be used, though it is the dearer.
        text:
          type: string
          minLength: 1
          description: What happened, and when. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Supporting documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX,
            DOCX; up to 25 MB each.
      required:
      - attachments
      - day
      - first_hour
      - last_hour
      - market
      - resource
      - text
      additionalProperties: false
    NewInquiryRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        is_checked:
          type: boolean
          description: Sends words that were refused only as doubtful.
        participant:
          type: string
          minLength: 1
          description: Participant.
        resource:
          type: string
          description: Resource. Leave it blank to ask a trader about its intertie
            trades.
          maxLength: 200
        first_day:
          type: string
          format: date
          nullable: true
          description: Dispatch day.
        last_day:
          type: string
          format: date
          nullable: true
          description: Last day.
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: From HE.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: To HE.
        text:
          type: string
          minLength: 1
          description: Your question. The participant reads this. Give no case number,
            test result or amount. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Files. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX; up to 25
            MB each.
        due:
          type: string
          format: date
          description: Answer by.
      required:
      - due
      - participant
      - text
      additionalProperties: false
    NewJointSubmissionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Attach documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX;
            up to 25 MB each.
        answers:
          type: array
          items:
            $ref: '#/components/schemas/AnswerRequest'
        waive:
          type: boolean
          description: Also waive the rest of the time on each.
        text:
          type: string
          minLength: 1
          description: Your representations. Say what happened, and why the finding
            is wrong or too high. Up to 20,000 characters.
          maxLength: 20000
      required:
      - answers
      - text
      additionalProperties: false
    NewNoteRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        text:
          type: string
          minLength: 1
          description: Note.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Files. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX; up to 25
            MB each.
      required:
      - text
      additionalProperties: false
    NewQuestionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        text:
          type: string
          minLength: 1
          description: Your question. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Files. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX; up to 25
            MB each.
        participant:
          type: string
          minLength: 1
          description: On behalf of.
      required:
      - participant
      - text
      additionalProperties: false
    NewReferenceProposalRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        kind:
          enum:
          - quantity
          - level
          - costs
          - operating
          type: string
          x-spec-enum-id: a00ec8508129415d
        request:
          type: integer
          maximum: 2147483647
          minimum: 1
          description: The participant's request that it answers.
        file:
          type: string
          format: binary
          description: File. CSV or XLSX.
        starts:
          type: string
          format: date
          nullable: true
          description: First dispatch day. For rows that give none.
      required:
      - file
      - kind
      additionalProperties: false
    NewRequestForTimeRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        until:
          type: string
          format: date
          description: The last day that you ask for.
        text:
          type: string
          minLength: 1
          description: Why you need it. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Files. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX; up to 25
            MB each.
        consents:
          type: boolean
          description: We consent to moving the deadline for a decision. It would
            be counted again from the new last day. It moves only if more time is
            granted.
        others:
          type: array
          items:
            type: string
            minLength: 1
          description: Ask the same for these notices.
      required:
      - text
      - until
      additionalProperties: false
    NewReviewAnswerRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        draft_id:
          type: integer
          maximum: 2147483647
          minimum: 1
          nullable: true
          description: The draft that you read. By default, the one that was pending
            when you were asked.
        text:
          type: string
          minLength: 1
          description: Your answer. It cannot be changed afterwards. Up to 20,000
            characters.
          maxLength: 20000
        together:
          type: boolean
          description: Give this answer on the other cases that were asked about too.
      required:
      - text
      additionalProperties: false
    NewReviewOfIntendedRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        topic:
          enum:
          - quantity_method
          - material
          - cost_eligibility
          - cost_amount
          - opportunity_cost
          type: string
          x-spec-enum-id: fd751521186e7b2c
          description: What is to be reviewed.
        text:
          type: string
          minLength: 1
          description: What you disagree with, and why. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Supporting documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX,
            DOCX; up to 25 MB each.
        resource:
          type: string
          minLength: 1
        product:
          type: string
      required:
      - resource
      - text
      - topic
      additionalProperties: false
    NewReviewOfRegisteredRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        resource:
          type: string
          minLength: 1
          maxLength: 200
        kind:
          enum:
          - quantity
          - level
          - costs
          - operating
          type: string
          x-spec-enum-id: a00ec8508129415d
          description: Which value.
        product:
          enum:
          - ENERGY
          - 10S
          - 10N
          - 30R
          type: string
          x-spec-enum-id: d70f12ff5c5000dd
        market:
          enum:
          - DAM
          - RTM
          - ''
          type: string
          x-spec-enum-id: 051bcaa46704f17a
        topic:
          enum:
          - quantity_method
          - material
          - cost_eligibility
          - cost_amount
          - opportunity_cost
          type: string
          x-spec-enum-id: fd751521186e7b2c
          description: What is to be reviewed.
        text:
          type: string
          minLength: 1
          description: What you disagree with, and why. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Supporting documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX,
            DOCX; up to 25 MB each.
      required:
      - kind
      - product
      - resource
      - text
      - topic
      additionalProperties: false
    NewReviewRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        topic:
          enum:
          - quantity_method
          - material
          - cost_eligibility
          - cost_amount
          - opportunity_cost
          type: string
          x-spec-enum-id: fd751521186e7b2c
          description: What is to be reviewed.
        text:
          type: string
          minLength: 1
          description: What you disagree with, and why. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Supporting documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX,
            DOCX; up to 25 MB each.
      required:
      - text
      - topic
      additionalProperties: false
    NewStandingNoteRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        text:
          type: string
          minLength: 1
          description: Note.
          maxLength: 20000
      required:
      - name
      - text
      additionalProperties: false
    NewStatementRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reference:
          type: string
          minLength: 1
          description: Statement. Its name or number. Participants see it in the portal.
          maxLength: 200
        dated:
          type: string
          format: date
          description: Date of the statement. The time for a disagreement runs from
            this day.
        amount:
          type: string
          minLength: 1
          description: Amount on the statement, $. Copy it from the statement. A credit
            is negative.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        posting:
          type: integer
          maximum: 2147483647
          minimum: 1
          description: What it carried.
      required:
      - amount
      - dated
      - posting
      - reference
      - seen
      additionalProperties: false
    NewSubmissionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        requests:
          type: array
          items:
            $ref: '#/components/schemas/AskingRequest'
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Attach documents. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX;
            up to 25 MB each.
        is_answer:
          type: boolean
          description: False keeps an open question open.
        text:
          type: string
          minLength: 1
          description: Your representations. Say what happened, and why the finding
            is wrong or too high. Up to 20,000 characters.
          maxLength: 20000
      required:
      - text
      additionalProperties: false
    NewUploadRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        dispatch_day:
          type: string
          format: date
          nullable: true
          description: Dispatch day. Needed only if no day.toml, IESO report or name
            of a zip gives it.
        afresh:
          type: boolean
          description: Start the day afresh. Drops the files that the day has, instead
            of adding to them. Earlier versions stay on record.
        given:
          type: array
          items:
            type: string
            format: binary
          description: The day's files. Loose files or zips, all for one day; up to
            2 GB in all.
      required:
      - given
      additionalProperties: false
    NewWhatIfRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        target:
          type: string
          minLength: 1
          description: Such as `HYDRO ENERGY`, or `TIE.IMPORT import ENERGY`.
        value:
          type: string
          minLength: 1
          description: MW, or $/MWh for an intertie.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        market:
          enum:
          - DAM
          - RTM
          - ''
          type: string
          x-spec-enum-id: 051bcaa46704f17a
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          description: From hour.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
          description: To hour.
      required:
      - first_hour
      - last_hour
      - target
      additionalProperties: false
    News:
      type: object
      properties:
        id:
          type: integer
        at:
          type: string
          format: date-time
        headline:
          type: string
        detail:
          type: string
        url:
          type: string
          description: The page in the site.
        is_read:
          type: boolean
      required:
      - at
      - detail
      - headline
      - id
      - is_read
      - url
    NewsReadRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        up_to:
          type: integer
          maximum: 2147483647
          minimum: 1
          description: The `id` of the newest that you have seen.
      required:
      - up_to
      additionalProperties: false
    NextStep:
      type: object
      properties:
        label:
          type: string
        role:
          type: string
          nullable: true
      required:
      - label
      - role
    NonFinancialLevel:
      type: object
      properties:
        parameter:
          type: string
        thermal_state:
          type: string
        value:
          type: string
        limit:
          type: string
          description: The most that the market accepts, or the least if `is_floor`.
        is_floor:
          type: boolean
      required:
      - is_floor
      - limit
      - parameter
      - thermal_state
      - value
    NonFinancialRejection:
      type: object
      properties:
        parameter:
          type: string
        thermal_state:
          type: string
        submitted:
          type: string
        level:
          type: string
        limit:
          type: string
      required:
      - level
      - limit
      - parameter
      - submitted
      - thermal_state
    NonFinancialStanding:
      type: object
      properties:
        resource:
          type: string
        version:
          type: integer
        season:
          type: string
        levels:
          type: array
          items:
            $ref: '#/components/schemas/NonFinancialLevel'
        is_checked:
          type: boolean
          description: Whether any of its operating data has a level.
        rejections:
          type: array
          items:
            $ref: '#/components/schemas/NonFinancialRejection'
          description: The values that the market would reject.
      required:
      - is_checked
      - levels
      - rejections
      - resource
      - season
      - version
    Note:
      type: object
      properties:
        id:
          type: integer
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
        text:
          type: string
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/File'
      required:
      - at
      - attachments
      - by
      - id
      - text
    NoteReportsRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reports:
          type: array
          items:
            type: integer
            maximum: 2147483647
            minimum: 1
      required:
      - reports
      additionalProperties: false
    NotedReports:
      type: object
      properties:
        count:
          type: integer
      required:
      - count
    NothingMitigatedRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reason:
          type: string
          minLength: 1
          description: How you know. Such as the market's report that you read. It
            is kept in the day's history.
          maxLength: 20000
      required:
      - reason
      additionalProperties: false
    Notice:
      type: object
      properties:
        number:
          type: string
        kind:
          enum:
          - first
          - interim
          - second
          - discontinuation
          - correction
          - adjustment
          - receipt
          type: string
          x-spec-enum-id: 6e28704a86de1d3d
        title:
          type: string
        case:
          type: integer
          readOnly: true
        participant:
          type: string
        issued_at:
          type: string
          format: date-time
        received_on:
          type: string
          format: date
          nullable: true
        first_opened_at:
          type: string
          format: date-time
          nullable: true
        supersedes:
          type: string
          nullable: true
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
        sha256:
          type: string
          description: Of the PDF.
      required:
      - amount
      - case
      - first_opened_at
      - issued_at
      - kind
      - number
      - participant
      - received_on
      - sha256
      - supersedes
      - title
    NoticedFinding:
      type: object
      properties:
        notice:
          type: string
        entry:
          type: object
          additionalProperties: {}
          description: The failed hours and the amount, as in that notice's `content`.
        multiplier:
          allOf:
          - $ref: '#/components/schemas/OwnMultiplier'
          nullable: true
      required:
      - entry
      - multiplier
      - notice
    OfferCheck:
      type: object
      properties:
        day:
          type: string
          format: date
        offers:
          type: array
          items:
            $ref: '#/components/schemas/CheckedOffer'
        prices:
          type: array
          items:
            $ref: '#/components/schemas/CheckedPrice'
        warnings:
          type: array
          items:
            type: string
      required:
      - day
      - offers
      - prices
      - warnings
    OfferRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        resource:
          type: string
          minLength: 1
          maxLength: 200
        product:
          enum:
          - ENERGY
          - 10S
          - 10N
          - 30R
          type: string
          x-spec-enum-id: d70f12ff5c5000dd
        market:
          enum:
          - DAM
          - RTM
          - ''
          type: string
          x-spec-enum-id: 051bcaa46704f17a
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          description: From hour.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
          description: To hour.
        quantity_mw:
          type: string
          minLength: 1
          description: MW offered.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        price:
          type: string
          nullable: true
          minLength: 1
          description: Price $.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        start_up:
          type: string
          nullable: true
          minLength: 1
          description: Start-up $.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        speed_no_load:
          type: string
          nullable: true
          minLength: 1
          description: No-load $.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
      required:
      - first_hour
      - last_hour
      - product
      - quantity_mw
      - resource
      additionalProperties: false
    OffersRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        offers:
          type: array
          items:
            $ref: '#/components/schemas/OfferRequest'
        day:
          type: string
          format: date
          description: Dispatch day.
        sheet:
          type: string
          format: binary
          description: A file of offers. CSV or XLSX. It is not kept, so choose it
            again for each check.
        costs:
          type: string
          format: binary
          description: A file of commitment costs. With the columns resource, start_up
            and speed_no_load, and market and hour if they vary.
      required:
      - day
      additionalProperties: false
    OpenInquiryRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          minLength: 1
          description: Why an inquiry is needed. Printed in the notice. Up to 20,000
            characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - reasons
      - seen
      additionalProperties: false
    OpenRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
      required:
      - seen
      additionalProperties: false
    OtherPayment:
      type: object
      properties:
        resource:
          type: string
        market:
          type: string
        kind:
          type: string
        hours:
          type: array
          items:
            type: integer
        actual:
          type: string
        has_gap:
          type: boolean
          description: Missing data may have kept it from failing.
      required:
      - actual
      - has_gap
      - hours
      - kind
      - market
      - resource
    OutageTicket:
      type: object
      properties:
        ticket:
          type: string
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
          nullable: true
        market:
          type: string
          nullable: true
          description: Null for both.
        unavailable_mw:
          type: string
          format: decimal
          nullable: true
        kind:
          type: string
        status:
          type: string
      required:
      - end
      - kind
      - market
      - start
      - status
      - ticket
      - unavailable_mw
    OwnCase:
      type: object
      description: What a participant may know too.
      properties:
        id:
          type: integer
        reference:
          type: string
        kind:
          enum:
          - physical
          - intertie
          - make_whole
          - dearer_fuel
          - cost_recovery
          - credits
          type: string
          x-spec-enum-id: aeb13b4cac5b415c
        dispatch_day:
          type: string
          format: date
        subject:
          type: string
        participant:
          type: string
        first_notice:
          type: string
          nullable: true
        decision_notice:
          type: string
          nullable: true
        current_notice:
          type: string
          nullable: true
        representations_by:
          type: string
          format: date
          nullable: true
        decision_by:
          type: string
          format: date
          nullable: true
        waived:
          type: boolean
        information_by:
          type: string
          format: date
          nullable: true
        awaits_information:
          type: boolean
        open_disagreement:
          type: boolean
        answer_by:
          type: string
          format: date
          nullable: true
          description: When the open disagreement is to be answered.
        accepts_disagreement:
          type: boolean
          description: Whether a notice of disagreement can be filed now.
        disagree_by:
          type: string
          format: date
          nullable: true
          description: Null until the charge is on a statement.
        window_is_open:
          type: boolean
        accepts_submissions:
          type: boolean
          description: Whether one made now is on time.
        reply_by:
          type: string
          format: date
          nullable: true
        standing:
          type: string
        amount_label:
          type: string
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
      required:
      - accepts_disagreement
      - accepts_submissions
      - amount
      - amount_label
      - answer_by
      - awaits_information
      - current_notice
      - decision_by
      - decision_notice
      - disagree_by
      - dispatch_day
      - first_notice
      - id
      - information_by
      - kind
      - open_disagreement
      - participant
      - reference
      - reply_by
      - representations_by
      - standing
      - subject
      - waived
      - window_is_open
    OwnExplainPricesRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        text:
          type: string
          minLength: 1
          description: Why your prices were as they were. Give the costs or the value
            behind them. Up to 20,000 characters.
          maxLength: 20000
        price:
          type: string
          nullable: true
          minLength: 1
          description: Another price to use, $ per MWh. If you ask for one.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Supporting files. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX;
            up to 25 MB each.
        is_all:
          type: boolean
          description: This is all that we have to say, so you need not wait.
      required:
      - text
      additionalProperties: false
    OwnFuelProofRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        text:
          type: string
          minLength: 1
          description: What you burnt, and when. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Proof, such as meter readings, invoices or logs. PDF, PNG,
            JPG, JPEG, TXT, CSV, XLSX, DOCX; up to 25 MB each.
      required:
      - attachments
      - text
      additionalProperties: false
    OwnInquiryInformationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        text:
          type: string
          minLength: 1
          description: Your answer. The notice of the meeting says what is wanted.
            Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Files. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX; up to 25
            MB each.
      required:
      - text
      additionalProperties: false
    OwnMessage:
      type: object
      properties:
        at:
          type: string
          format: date-time
        is_from_operator:
          type: boolean
          readOnly: true
        by:
          type: string
          nullable: true
          readOnly: true
          description: Null for the operator's.
        text:
          type: string
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/OwnMessageFile'
        due:
          type: string
          format: date
          nullable: true
          description: By when it asks for an answer.
        outcome:
          type: string
          description: The state in which it ended the thread, if it did.
        extended_to:
          type: string
          format: date
          nullable: true
      required:
      - at
      - attachments
      - by
      - due
      - extended_to
      - is_from_operator
      - outcome
      - text
    OwnMessageFile:
      type: object
      properties:
        place:
          type: integer
          description: Its number within the thread, by which it is downloaded.
        name:
          type: string
        size:
          type: integer
        sha256:
          type: string
      required:
      - name
      - place
      - sha256
      - size
    OwnMultiplier:
      type: object
      properties:
        notice:
          type: string
        participant:
          type: string
        control_entity:
          type: string
        dispatch_day:
          type: string
          format: date
        multiplier:
          type: integer
        falls:
          type: array
          items:
            $ref: '#/components/schemas/Fall'
          nullable: true
          description: On the notices that it counts. Null unless all of them are
            your own.
        later_notices:
          type: integer
          description: Your second notices since, which count for later days.
      required:
      - control_entity
      - dispatch_day
      - falls
      - later_notices
      - multiplier
      - notice
      - participant
    OwnPool:
      type: object
      properties:
        members:
          type: array
          items:
            type: string
        reference_mw:
          type: string
        shortfall_mw:
          type: string
        tolerance_mw:
          type: string
      required:
      - members
      - reference_mw
      - shortfall_mw
      - tolerance_mw
    OwnRequestInquiryRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        text:
          type: string
          minLength: 1
          description: What the inquiry should look into. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Supporting files. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX;
            up to 25 MB each.
      required:
      - text
      additionalProperties: false
    OwnSubmission:
      type: object
      properties:
        id:
          type: integer
        kind:
          enum:
          - representations
          - disagreement
          type: string
          x-spec-enum-id: cd33ae3e5e314969
        is_late:
          type: boolean
          description: Then it counts only once a ruling admits it.
        ruling:
          allOf:
          - $ref: '#/components/schemas/Ruling'
          nullable: true
        letter_received_on:
          type: string
          format: date
          nullable: true
        by:
          type: string
        at:
          type: string
          format: date-time
        text:
          type: string
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/File'
        receipt:
          type: string
          nullable: true
        requests:
          type: array
          items:
            $ref: '#/components/schemas/Asked'
      required:
      - at
      - attachments
      - by
      - id
      - is_late
      - kind
      - letter_received_on
      - receipt
      - requests
      - ruling
      - text
    OwnWholeCase:
      type: object
      description: What a participant may know too.
      properties:
        id:
          type: integer
        reference:
          type: string
        kind:
          enum:
          - physical
          - intertie
          - make_whole
          - dearer_fuel
          - cost_recovery
          - credits
          type: string
          x-spec-enum-id: aeb13b4cac5b415c
        dispatch_day:
          type: string
          format: date
        subject:
          type: string
        participant:
          type: string
        first_notice:
          type: string
          nullable: true
        decision_notice:
          type: string
          nullable: true
        current_notice:
          type: string
          nullable: true
        representations_by:
          type: string
          format: date
          nullable: true
        decision_by:
          type: string
          format: date
          nullable: true
        waived:
          type: boolean
        information_by:
          type: string
          format: date
          nullable: true
        awaits_information:
          type: boolean
        open_disagreement:
          type: boolean
        answer_by:
          type: string
          format: date
          nullable: true
          description: When the open disagreement is to be answered.
        accepts_disagreement:
          type: boolean
          description: Whether a notice of disagreement can be filed now.
        disagree_by:
          type: string
          format: date
          nullable: true
          description: Null until the charge is on a statement.
        window_is_open:
          type: boolean
        accepts_submissions:
          type: boolean
          description: Whether one made now is on time.
        reply_by:
          type: string
          format: date
          nullable: true
        standing:
          type: string
        amount_label:
          type: string
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
        information_requests:
          type: array
          items:
            $ref: '#/components/schemas/InformationRequest'
        limit_changes:
          type: array
          items:
            $ref: '#/components/schemas/ToldLimitChange'
        replying:
          allOf:
          - $ref: '#/components/schemas/Replying'
          nullable: true
          description: What a request may ask for, if there can be any.
        billed_beside:
          type: object
          additionalProperties:
            type: string
          readOnly: true
          description: What was billed besides `amount`, such as interest.
      required:
      - accepts_disagreement
      - accepts_submissions
      - amount
      - amount_label
      - answer_by
      - awaits_information
      - billed_beside
      - current_notice
      - decision_by
      - decision_notice
      - disagree_by
      - dispatch_day
      - first_notice
      - id
      - information_by
      - information_requests
      - kind
      - limit_changes
      - open_disagreement
      - participant
      - reference
      - reply_by
      - replying
      - representations_by
      - standing
      - subject
      - waived
      - window_is_open
    OwnWholeThread:
      type: object
      description: What both sides may see. It has no key that would count other threads,
        files or cases.
      properties:
        reference:
          type: string
        kind:
          enum:
          - inquiry
          - question
          - more_time
          type: string
          x-spec-enum-id: a39152a15edce6ae
        title:
          type: string
        participant:
          type: string
        resource:
          type: string
          description: Blank for a trader, and for a general question.
        case:
          type: integer
          nullable: true
          description: Always null for an inquiry.
        state:
          enum:
          - with_participant
          - with_staff
          - answered
          - closed
          - withdrawn
          - granted
          - partly_granted
          - refused
          - overtaken
          type: string
          x-spec-enum-id: 2b5efe6cc9ae0981
        why_overtaken:
          type: string
          description: Blank once it has become the last message.
        started_at:
          type: string
          format: date-time
        last_at:
          type: string
          format: date-time
        is_unread:
          type: boolean
          description: The participant has not opened the operator's last message.
        answer_by:
          type: string
          format: date
          nullable: true
          description: While an inquiry awaits an answer.
        is_overdue:
          type: boolean
        first_day:
          type: string
          format: date
          nullable: true
        last_day:
          type: string
          format: date
          nullable: true
        first_hour:
          type: integer
          nullable: true
        last_hour:
          type: integer
          nullable: true
        until:
          type: string
          format: date
          nullable: true
          description: The day that a request for more time asks for.
        consents:
          type: boolean
          description: To moving the deadline for a decision.
        is_late:
          type: boolean
          description: The request arrived after the time had ended or been waived.
        representations_by:
          type: string
          format: date
          nullable: true
          description: The case's deadline, as it now stands.
        messages:
          type: array
          items:
            $ref: '#/components/schemas/OwnMessage'
      required:
      - answer_by
      - case
      - consents
      - first_day
      - first_hour
      - is_late
      - is_overdue
      - is_unread
      - kind
      - last_at
      - last_day
      - last_hour
      - messages
      - participant
      - reference
      - representations_by
      - resource
      - started_at
      - state
      - title
      - until
      - why_overtaken
    PaginatedAbsenceList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Absence'
    PaginatedBindingDayList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/BindingDay'
    PaginatedBulletinList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Bulletin'
    PaginatedCaseList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Case'
    PaginatedChangeRequestList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ChangeRequest'
    PaginatedColleagueList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Colleague'
    PaginatedComparedDayList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ComparedDay'
    PaginatedDayList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Day'
    PaginatedDeadlineList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Deadline'
    PaginatedDeclarationList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Declaration'
    PaginatedDesignationList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Designation'
    PaginatedDesignationReviewList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/DesignationReview'
    PaginatedDismissalList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Dismissal'
    PaginatedDueList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Due'
    PaginatedEngineRecordList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/EngineRecord'
    PaginatedEpisodeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Episode'
    PaginatedEventList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Event'
    PaginatedFeatureList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Feature'
    PaginatedFindingList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
    PaginatedFollowedList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Followed'
    PaginatedFuelRequestList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/FuelRequest'
    PaginatedHourLevelsList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/HourLevels'
    PaginatedIntendedValuesList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/IntendedValues'
    PaginatedListedAuditList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ListedAudit'
    PaginatedListedResourceAuditList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ListedResourceAudit'
    PaginatedMissingReportList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/MissingReport'
    PaginatedMitigationReportList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/MitigationReport'
    PaginatedNameList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Name'
    PaginatedNameProposalList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/NameProposal'
    PaginatedNewsList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/News'
    PaginatedNonFinancialStandingList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/NonFinancialStanding'
    PaginatedNoteList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Note'
    PaginatedNoticeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
    PaginatedOwnCaseList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/OwnCase'
    PaginatedOwnMultiplierList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/OwnMultiplier'
    PaginatedOwnSubmissionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/OwnSubmission'
    PaginatedPersonList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Person'
    PaginatedPostingList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Posting'
    PaginatedProblemList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
    PaginatedPublicationList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Publication'
    PaginatedQueuedSimulationList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/QueuedSimulation'
    PaginatedReconciledList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Reconciled'
    PaginatedReferenceHourList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ReferenceHour'
    PaginatedReferenceImportList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ReferenceImport'
    PaginatedReferenceProposalList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ReferenceProposal'
    PaginatedReferenceVersionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ReferenceVersion'
    PaginatedRegisterList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Register'
    PaginatedRegisterRowList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/RegisterRow'
    PaginatedReportDraftList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ReportDraft'
    PaginatedReportedHourList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ReportedHour'
    PaginatedResourceList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Resource'
    PaginatedReviewList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Review'
    PaginatedSettlementBatchList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/SettlementBatch'
    PaginatedStandingNoteList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/StandingNote'
    PaginatedStatusList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Status'
    PaginatedSubmissionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Submission'
    PaginatedSurveyList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Survey'
    PaginatedThreadList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Thread'
    PaginatedToldStatementList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ToldStatement'
    PaginatedUploadList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Upload'
    PaginatedVersionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Version'
    PaginatedWaitingGeneratorList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/WaitingGenerator'
    PaginatedWhatIfList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/WhatIf'
    Part:
      type: object
      properties:
        market:
          type: string
        product:
          type: string
          description: Or a kind of make-whole payment.
        charge_type:
          type: string
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
      required:
      - amount
      - charge_type
      - market
      - product
    PeriodFunnel:
      type: object
      properties:
        physical:
          $ref: '#/components/schemas/Funnel'
        intertie:
          $ref: '#/components/schemas/Funnel'
        days:
          type: integer
        days_counted:
          type: integer
          description: The sums are of these. Any other day is unknown.
        days_with_gaps:
          type: integer
        days_not_loaded:
          type: integer
        days_pending:
          type: integer
          description: Loaded, but still to be assessed or counted.
      required:
      - days
      - days_counted
      - days_not_loaded
      - days_pending
      - days_with_gaps
      - intertie
      - physical
    PeriodResults:
      type: object
      properties:
        name:
          type: string
        cases:
          type: integer
        first_notices:
          type: integer
        withheld:
          $ref: '#/components/schemas/Withheld'
        charged:
          $ref: '#/components/schemas/SummedAmount'
        undecided:
          $ref: '#/components/schemas/SummedAmount'
      required:
      - cases
      - charged
      - first_notices
      - name
      - undecided
      - withheld
    PeriodSummary:
      type: object
      properties:
        start:
          type: string
          format: date
        end:
          type: string
          format: date
        cautions:
          type: array
          items:
            type: string
          description: The days that the figures lack.
        funnel:
          $ref: '#/components/schemas/PeriodFunnel'
        total:
          $ref: '#/components/schemas/PeriodResults'
        fates:
          type: array
          items:
            $ref: '#/components/schemas/Fate'
          description: Each case has one.
        dismissals:
          type: object
          additionalProperties:
            type: integer
          description: By the kind of reason.
        repeats:
          type: array
          items:
            $ref: '#/components/schemas/Repeat'
        areas:
          type: array
          items:
            $ref: '#/components/schemas/PeriodResults'
      required:
      - areas
      - cautions
      - dismissals
      - end
      - fates
      - funnel
      - repeats
      - start
      - total
    Person:
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
      required:
      - id
      - name
    PossibleRecalculationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          description: A paragraph of your own. Printed in the notice. Up to 20,000
            characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
        history_confirmed:
          type: boolean
      required:
      - history_confirmed
      - seen
      additionalProperties: false
    Posting:
      type: object
      properties:
        id:
          type: integer
        batch:
          type: integer
        is_voided:
          type: boolean
        case:
          type: integer
        reference:
          type: string
        notice:
          type: string
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: Negative for a credit.
        parts:
          type: array
          items:
            $ref: '#/components/schemas/Part'
        statements:
          type: array
          items:
            $ref: '#/components/schemas/Statement'
          description: Those that stand.
        difference:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: The statements less the amount; 0 until there is one.
      required:
      - amount
      - batch
      - case
      - difference
      - id
      - is_voided
      - notice
      - parts
      - reference
      - statements
    PriceOutcome:
      type: object
      properties:
        highest_passing:
          type: string
          nullable: true
          description: Null without a reference level.
        verdict:
          type: string
          description: 'One of: fails, unknown, passes, not_checked.'
      required:
      - highest_passing
      - verdict
    PricesOfDaysRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        given:
          type: array
          items:
            type: string
            format: binary
          description: Filled-in files. The zip, or CSV or XLSX files, for any number
            of days.
      required:
      - given
      additionalProperties: false
    PricesRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        vouched_for:
          type: string
          minLength: 1
          description: 'For files with no `request` column: the `token` of the list
            whose values were simulated.'
        given:
          type: array
          items:
            type: string
            format: binary
          description: Filled-in files. The CSV or XLSX files, or the zip with them
            in it.
      required:
      - given
      additionalProperties: false
    Problem:
      type: object
      properties:
        message:
          type: string
        field:
          type: string
          description: Such as `requests.0.last_hour`.
        file:
          type: string
        row:
          type: integer
          nullable: true
          description: As a spreadsheet numbers it.
        column:
          type: string
          nullable: true
      required:
      - message
    ProposedArea:
      type: object
      properties:
        id:
          type: integer
        survey:
          type: integer
        evidence:
          type: object
          additionalProperties: {}
          description: Its locations, constraints and hours by month.
        resources:
          type: object
          additionalProperties: {}
          description: Those that are priced at its locations, each with its location.
        like:
          type: string
          description: The registered area that resembles it, or blank.
        state:
          type: string
          description: '`proposed`, `accepted` or `dismissed`.'
        decided_by:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
        decided_at:
          type: string
          format: date-time
          nullable: true
        area:
          type: string
          description: The name under which it was accepted.
        reason:
          type: string
          description: Why it was dismissed.
      required:
      - area
      - decided_at
      - decided_by
      - evidence
      - id
      - like
      - reason
      - resources
      - state
      - survey
    Publication:
      type: object
      properties:
        id:
          type: integer
        series:
          enum:
          - physical
          - intertie
          - mitigation
          type: string
          x-spec-enum-id: 786f80035ce2c9d7
        month:
          type: string
          readOnly: true
          description: Such as `2026-06`.
        version:
          type: integer
        figures:
          type: object
          additionalProperties:
            type: integer
        posted_at:
          type: string
          format: date-time
        explanation:
          type: string
          description: Of a correction.
      required:
      - explanation
      - figures
      - id
      - month
      - posted_at
      - series
      - version
    PublishDesignationsRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        kind:
          enum:
          - nca
          - dca-dam
          - dca-rtm
          - uncompetitive
          - reference
          - watch-injections
          - watch-withdrawals
          - uncontested-export
          type: string
          x-spec-enum-id: 4e69b58c680a5e19
      required:
      - kind
      additionalProperties: false
    PublishRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        explanation:
          type: string
          description: 'Public explanation. What is corrected, and why. It is published:
            name no participant and no amount. Up to 20,000 characters.'
          maxLength: 20000
      additionalProperties: false
    QueuedSimulation:
      type: object
      properties:
        request:
          type: string
          description: It changes whenever what is asked for does.
        day:
          type: string
          format: date
        owner:
          type: string
        market:
          type: string
        condition:
          type: string
        hours:
          type: array
          items:
            type: integer
        prices:
          type: string
          description: 'What it has so far: `none` or `built_in`.'
        ceiling:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          readOnly: true
          description: Of its cases together. Null if that of any is unknown.
        deadline:
          type: string
          format: date
          nullable: true
          description: The soonest of its cases'.
        cases:
          type: array
          items:
            $ref: '#/components/schemas/WaitingCase'
        missing_level_curves:
          type: array
          items:
            $ref: '#/components/schemas/MissingCurve'
        sent:
          allOf:
          - $ref: '#/components/schemas/Sent'
          nullable: true
        sent_before_change:
          allOf:
          - $ref: '#/components/schemas/Sent'
          nullable: true
          description: An earlier request was sent, and this one is not.
        is_being_assessed:
          type: boolean
          description: Its day is, so it may be answered, or about to change.
      required:
      - cases
      - ceiling
      - condition
      - day
      - deadline
      - hours
      - is_being_assessed
      - market
      - missing_level_curves
      - owner
      - prices
      - request
      - sent
      - sent_before_change
    RecalculationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          minLength: 1
          description: Conclusions and reasons. Printed in the notice. Up to 20,000
            characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - reasons
      - seen
      additionalProperties: false
    Reconciled:
      type: object
      properties:
        case:
          type: integer
        reference:
          type: string
        participant:
          type: string
        noticed:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: The second notice, as adjusted.
        exported:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        stated:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        to_export:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        awaiting_statement:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        difference:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: Stated, awaited and to export, less the notice.
      required:
      - awaiting_statement
      - case
      - difference
      - exported
      - noticed
      - participant
      - reference
      - stated
      - to_export
    ReferenceChange:
      type: object
      properties:
        version:
          $ref: '#/components/schemas/ReferenceVersion'
        until:
          type: string
          format: date
          nullable: true
        before:
          allOf:
          - $ref: '#/components/schemas/ReferenceVersion'
          nullable: true
        cautions:
          type: array
          items:
            type: string
      required:
      - before
      - cautions
      - until
      - version
    ReferenceHour:
      type: object
      properties:
        market:
          type: string
        hour:
          type: string
        resource:
          type: string
        product:
          type: string
        version:
          type: string
        starts:
          type: string
        basis:
          type: string
        before_outages_mw:
          type: string
        unavailable_mw:
          type: string
        tickets:
          type: string
        treatment:
          type: string
        quantity_mw:
          type: string
    ReferenceImport:
      type: object
      properties:
        id:
          type: integer
        title:
          type: string
        summary:
          type: string
        by:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
        at:
          type: string
          format: date-time
        outcome:
          allOf:
          - $ref: '#/components/schemas/ImportOutcome'
          readOnly: true
      required:
      - at
      - by
      - id
      - outcome
      - summary
      - title
    ReferencePreview:
      type: object
      properties:
        changes:
          type: array
          items:
            $ref: '#/components/schemas/ReferenceChange'
        unchanged:
          type: integer
        days:
          type: array
          items:
            type: string
            format: date
          description: Those that would be assessed again.
      required:
      - changes
      - days
      - unchanged
    ReferenceProposal:
      type: object
      properties:
        id:
          type: integer
        kind:
          type: string
        state:
          type: string
        count:
          type: integer
        warnings:
          type: array
          items:
            type: string
          description: About the file's columns.
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
        reason:
          type: string
        request:
          type: integer
          nullable: true
        decided_by:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
        comment:
          type: string
        outcome:
          type: integer
          nullable: true
          description: Its import, once registered.
      required:
      - at
      - by
      - comment
      - count
      - decided_by
      - id
      - kind
      - outcome
      - reason
      - request
      - state
      - warnings
    ReferenceProposeRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reason:
          type: string
          minLength: 1
          description: Why these values. The approver reads it. So does the participant,
            if it asked for them.
          maxLength: 20000
      required:
      - reason
      additionalProperties: false
    ReferenceRegisterRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        comment:
          type: string
          description: Comment. For staff only. Needed to return or withdraw it.
          maxLength: 20000
      additionalProperties: false
    ReferenceSendBackRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        comment:
          type: string
          minLength: 1
          description: Comment. For staff only.
          maxLength: 20000
      required:
      - comment
      additionalProperties: false
    ReferenceVersion:
      type: object
      properties:
        kind:
          type: string
          description: '`quantity`, `level` or `costs`.'
        resource:
          type: string
        product:
          type: string
        market:
          type: string
          description: Blank for both.
        number:
          type: integer
          nullable: true
        starts:
          type: string
          format: date
        method:
          type: string
        station:
          type: string
        rows:
          type: array
          items:
            type: object
            additionalProperties:
              type: string
          readOnly: true
          description: With the columns of its file.
      required:
      - kind
      - market
      - method
      - number
      - product
      - resource
      - rows
      - starts
      - station
    ReferenceWithdrawRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        comment:
          type: string
          minLength: 1
          description: Comment. For staff only.
          maxLength: 20000
      required:
      - comment
      additionalProperties: false
    ReferralRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - reasons
      - seen
      additionalProperties: false
    RefuseClaimRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - reasons
      - seen
      additionalProperties: false
    RefuseDeclarationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reasons:
          type: string
          minLength: 1
          description: Reasons. The participant reads them. Up to 20,000 characters.
          maxLength: 20000
      required:
      - reasons
      additionalProperties: false
    RefuseRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        submission:
          type: integer
          maximum: 2147483647
          minimum: 1
          nullable: true
        reason:
          type: string
          minLength: 1
          description: Reason. The participant sees it.
          maxLength: 20000
      required:
      - reason
      - seen
      additionalProperties: false
    Register:
      type: object
      properties:
        name:
          type: string
        title:
          type: string
        is_dated:
          type: boolean
        columns:
          type: array
          items:
            type: string
          readOnly: true
      required:
      - columns
      - is_dated
      - name
      - title
    RegisterConfirmationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          minimum: 0
          description: The preview's `version`.
        reason:
          type: string
          description: Reason. Kept in the history.
          maxLength: 20000
      required:
      - seen
      additionalProperties: false
    RegisterImportRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        file:
          type: string
          format: binary
          description: File. CSV or XLSX.
        starts:
          type: string
          format: date
          nullable: true
          description: Rows with no start date hold from. Leave it blank if they have
            always been so. With a date, earlier days keep what they have.
        is_whole:
          type: boolean
          description: 'The file is the whole register: remove rows that it lacks.'
      required:
      - file
      additionalProperties: false
    RegisterPreview:
      type: object
      properties:
        id:
          type: integer
        version:
          type: integer
          description: Give it as `seen` to confirm just this.
        added:
          type: integer
        changed:
          type: integer
        removed:
          type: integer
        unchanged:
          type: integer
        days:
          type: integer
          description: Loaded days that would be assessed again.
        cautions:
          type: array
          items:
            type: string
      required:
      - added
      - cautions
      - changed
      - days
      - id
      - removed
      - unchanged
      - version
    RegisterRow:
      type: object
      properties:
        id:
          type: integer
        row:
          type: object
          additionalProperties:
            type: string
          description: By column, as in the export.
          readOnly: true
      required:
      - id
      - row
    RegisterVersion:
      type: object
      properties:
        version:
          type: integer
      required:
      - version
    RejectDisagreementRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Say nothing of another participant's
            case. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - reasons
      - seen
      additionalProperties: false
    ReopenClaimRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
      required:
      - reason
      - seen
      additionalProperties: false
    ReopenDifferenceRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reason:
          type: string
          minLength: 1
          description: Reason. For the record.
          maxLength: 20000
      required:
      - reason
      additionalProperties: false
    ReopenRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
      required:
      - reason
      - seen
      additionalProperties: false
    Repeat:
      type: object
      properties:
        name:
          type: string
        kind:
          type: string
        days:
          type: integer
        last_day:
          type: string
          format: date
        withheld:
          $ref: '#/components/schemas/Withheld'
        amount:
          $ref: '#/components/schemas/SummedAmount'
      required:
      - amount
      - days
      - kind
      - last_day
      - name
      - withheld
    ReplacedOffer:
      type: object
      properties:
        market:
          type: string
        hours:
          type: array
          items:
            type: integer
        parameter:
          type: string
          description: A product, `START_UP` or `SPEED_NO_LOAD`.
        submitted:
          oneOf:
          - type: array
            items:
              type: array
              items:
                type: string
          - type: string
          description: A curve, as pairs of a price and cumulative MW; or a commitment
            cost.
        level:
          oneOf:
          - type: array
            items:
              type: array
              items:
                type: string
          - type: string
          nullable: true
        used:
          oneOf:
          - type: array
            items:
              type: array
              items:
                type: string
          - type: string
          description: As the market left it, if that is known, and otherwise as calculated.
        excesses:
          type: array
          items:
            $ref: '#/components/schemas/Excess'
          description: What failed conduct.
      required:
      - excesses
      - hours
      - level
      - market
      - parameter
      - submitted
      - used
    ReplacementPriceRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        price:
          type: string
          nullable: true
          minLength: 1
          description: Price, $ per MWh. Leave it empty to withdraw one.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        first_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: From HE.
        last_hour:
          type: integer
          maximum: 24
          minimum: 1
          nullable: true
          description: To HE.
        source:
          type: string
          minLength: 1
          description: Source. Printed in the next notice.
          maxLength: 20000
      required:
      - seen
      - source
      additionalProperties: false
    Replying:
      type: object
      properties:
        scopes:
          type: array
          items:
            type: object
            additionalProperties: {}
          description: The targets, markets and hours of the first notice.
        grounds:
          type: object
          additionalProperties:
            type: string
        unit:
          type: string
        needs_documents:
          type: boolean
      required:
      - grounds
      - needs_documents
      - scopes
      - unit
    ReportDraft:
      type: object
      properties:
        id:
          type: integer
        series:
          enum:
          - physical
          - intertie
          - mitigation
          type: string
          x-spec-enum-id: 786f80035ce2c9d7
        month:
          type: string
          readOnly: true
          description: Such as `2026-06`.
        version:
          type: integer
        figures:
          type: object
          additionalProperties:
            type: integer
      required:
      - figures
      - id
      - month
      - series
      - version
    ReportDrafts:
      type: object
      properties:
        drafts:
          type: array
          items:
            $ref: '#/components/schemas/ReportDraft'
          description: Those that this made.
      required:
      - drafts
    ReportedHour:
      type: object
      properties:
        hour:
          type: integer
        output_mw:
          type: string
          nullable: true
        capability_mw:
          type: string
          nullable: true
        forecast_mw:
          type: string
          nullable: true
        includes:
          type: array
          items:
            type: string
          description: Other resources that are in the figures.
      required:
      - capability_mw
      - forecast_mw
      - hour
      - includes
      - output_mw
    RequestWithdrawalRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        text:
          type: string
          description: Your message.
          maxLength: 20000
      additionalProperties: false
    RerunRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
      required:
      - seen
      additionalProperties: false
    Resource:
      type: object
      properties:
        name:
          type: string
        participant:
          type: string
        control_entity:
          type: string
        kind:
          type: string
        capacity_mw:
          type: string
          format: decimal
          nullable: true
        pricing_location:
          type: string
      required:
      - capacity_mw
      - control_entity
      - kind
      - name
      - participant
      - pricing_location
    ResourceArea:
      type: object
      properties:
        name:
          type: string
        label:
          type: string
        days:
          type: integer
          description: Of the window, on which it was assessed as a member.
      required:
      - days
      - label
      - name
    ResourceAudit:
      type: object
      properties:
        day:
          type: string
          format: date
        resource:
          type: string
        participant:
          type: string
        hours:
          type: object
          additionalProperties:
            type: array
            items:
              type: integer
          description: By market, those in which an offer was replaced.
        parameters:
          type: array
          items:
            type: string
        conditions:
          type: array
          items:
            type: string
        failed_tests:
          type: integer
          description: Of conduct.
        unknown_tests:
          type: integer
          description: Those of them that an unknown impact leaves undecided.
        failed_payments:
          type: integer
        is_compared:
          type: boolean
        difference:
          type: string
          description: Names its difference from the market, to close it by. Blank
            if none.
        is_open:
          type: boolean
        is_held_back:
          type: boolean
          description: Nobody can see its report, because the register and the day
            disagree on who held it.
        offers:
          type: array
          items:
            $ref: '#/components/schemas/AuditedOffer'
        tests:
          type: array
          items:
            $ref: '#/components/schemas/HourTest'
        payments:
          type: array
          items:
            $ref: '#/components/schemas/TestedPayment'
          description: Those that failed conduct.
        reviews:
          type: array
          items:
            $ref: '#/components/schemas/DifferenceReview'
          description: The latest first.
      required:
      - conditions
      - day
      - difference
      - failed_payments
      - failed_tests
      - hours
      - is_compared
      - is_held_back
      - is_open
      - offers
      - parameters
      - participant
      - payments
      - resource
      - reviews
      - tests
      - unknown_tests
    ResourceDay:
      type: object
      properties:
        day:
          type: string
          format: date
        state:
          type: string
          description: '`known`, or why nothing is: `not_loaded`, `waiting` or `absent`.'
        compared_hours:
          type: integer
          description: The figures are of these hours only.
        short_hours:
          type: array
          items:
            type: integer
        short_mwh:
          type: string
          format: decimal
          nullable: true
        peak_short_mw:
          type: string
          format: decimal
          nullable: true
        peak_lmp:
          type: string
          format: decimal
          nullable: true
        tested_hours:
          type: array
          items:
            type: integer
        failed_hours:
          type: array
          items:
            type: integer
        outage_hours:
          type: array
          items:
            type: integer
      required:
      - compared_hours
      - day
      - failed_hours
      - outage_hours
      - peak_lmp
      - peak_short_mw
      - short_hours
      - short_mwh
      - state
      - tested_hours
    ResourceHistory:
      type: object
      properties:
        resource:
          $ref: '#/components/schemas/Resource'
        market:
          type: string
        product:
          type: string
        series:
          type: array
          items:
            $ref: '#/components/schemas/ResourceSeries'
          description: Each market and product that it has.
        comparison:
          $ref: '#/components/schemas/Comparison'
        days:
          type: array
          items:
            $ref: '#/components/schemas/ResourceDay'
        areas:
          type: array
          items:
            $ref: '#/components/schemas/ResourceArea'
        tickets:
          type: array
          items:
            $ref: '#/components/schemas/OutageTicket'
          description: Those on these days, and any that is pending.
        cases:
          type: array
          items:
            $ref: '#/components/schemas/ListedCase'
        requests:
          type: array
          items:
            $ref: '#/components/schemas/CaseRequest'
        availability:
          type: array
          items:
            $ref: '#/components/schemas/CaseAvailability'
        change_requests:
          type: array
          items:
            $ref: '#/components/schemas/ListedChangeRequest'
      required:
      - areas
      - availability
      - cases
      - change_requests
      - comparison
      - days
      - market
      - product
      - requests
      - resource
      - series
      - tickets
    ResourceHour:
      type: object
      properties:
        hour:
          type: integer
        offered_mw:
          type: string
          format: decimal
          nullable: true
        reference_mw:
          type: string
          format: decimal
          nullable: true
        shortfall_mw:
          type: string
          format: decimal
          nullable: true
        lmp:
          type: string
          format: decimal
          nullable: true
        condition:
          type: string
          nullable: true
        outcome:
          type: string
          description: '`unknown`, `unconstrained`, `not_tested`, `passed`, `no_impact`,
            `impact_unknown`, `failed`.'
        unavailable_mw:
          type: string
          format: decimal
          nullable: true
        tickets:
          type: array
          items:
            type: string
        offer:
          type: array
          items:
            $ref: '#/components/schemas/CurveStep'
        level:
          type: array
          items:
            $ref: '#/components/schemas/CurveStep'
          description: Its reference level curve, if it has one.
      required:
      - condition
      - hour
      - level
      - lmp
      - offer
      - offered_mw
      - outcome
      - reference_mw
      - shortfall_mw
      - tickets
      - unavailable_mw
    ResourceHours:
      type: object
      properties:
        state:
          type: string
          description: '`known`, or why nothing is: `not_loaded`, `waiting` or `absent`.'
        market:
          type: string
        product:
          type: string
        hours:
          type: array
          items:
            $ref: '#/components/schemas/ResourceHour'
      required:
      - hours
      - market
      - product
      - state
    ResourceSeries:
      type: object
      properties:
        market:
          type: string
        product:
          type: string
        failed_hours:
          type: integer
      required:
      - failed_hours
      - market
      - product
    ResumeReviewRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the case's history.
          maxLength: 20000
      required:
      - reason
      - seen
      additionalProperties: false
    Retested:
      type: object
      properties:
        resource:
          type: string
        direction:
          type: string
          nullable: true
        product:
          type: string
        market:
          type: string
        hour:
          type: integer
        conduct:
          enum:
          - passes
          - passes_alone
          - fails
          type: string
          x-spec-enum-id: 45f6e1d653a2d678
          description: '`passes_alone` passes the resource test, but the entity''s
            test may still apply.'
      required:
      - conduct
      - direction
      - hour
      - market
      - product
      - resource
    ReturnReportRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reason:
          type: string
          minLength: 1
          description: Reason. For the log. It is not published.
          maxLength: 20000
      required:
      - reason
      additionalProperties: false
    ReturnRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        comment:
          type: string
          minLength: 1
          description: What must change.
          maxLength: 20000
      required:
      - comment
      - seen
      additionalProperties: false
    Review:
      type: object
      properties:
        id:
          type: integer
        case:
          type: integer
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
        reviewer:
          $ref: '#/components/schemas/Person'
        question:
          type: string
        due:
          type: string
          format: date
        status:
          type: string
          description: '`waiting`, `overdue`, `answered` or `withdrawn`.'
        answer:
          allOf:
          - $ref: '#/components/schemas/ReviewAnswer'
          nullable: true
        changed:
          type: string
          description: What has changed since the answer. Blank if nothing has.
      required:
      - answer
      - at
      - by
      - case
      - changed
      - due
      - id
      - question
      - reviewer
      - status
    ReviewAnswer:
      type: object
      properties:
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
        text:
          type: string
          description: Blank if the request was withdrawn.
        draft_id:
          type: integer
          nullable: true
          description: The draft that the reviewer read.
      required:
      - at
      - by
      - draft_id
      - text
    RevisionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          description: A paragraph of your own. Printed in the notice. Up to 20,000
            characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - seen
      additionalProperties: false
    Ruling:
      type: object
      properties:
        admitted:
          type: boolean
        reason:
          type: string
      required:
      - admitted
      - reason
    ScheduleChange:
      type: object
      properties:
        resource:
          type: string
        participant:
          type: string
          nullable: true
          description: For an intertie.
        direction:
          type: string
          nullable: true
        product:
          type: string
        raised_mwh:
          type: string
          format: decimal
        lowered_mwh:
          type: string
          format: decimal
        hours:
          type: array
          items:
            $ref: '#/components/schemas/ChangedHour'
      required:
      - direction
      - hours
      - lowered_mwh
      - participant
      - product
      - raised_mwh
      - resource
    SchedulesRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        is_right:
          type: boolean
        first:
          type: string
          format: date
          description: First day covered.
        last:
          type: string
          format: date
          description: Last day covered.
        file:
          type: string
          format: binary
          description: intertie_history.csv. CSV or XLSX. One row for each economically
            scheduled lamination, for every participant. The columns are dispatch_day,
            market, hour, participant, resource, direction, product, price, scheduled_mw.
        none_scheduled:
          type: boolean
          description: 'There is no file: nothing was scheduled on these days.'
      required:
      - first
      - last
      additionalProperties: false
    SearchResult:
      type: object
      properties:
        groups:
          type: array
          items:
            $ref: '#/components/schemas/HitGroup'
      required:
      - groups
    SecondNoticeRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          description: Answer to the representations. Printed in the notice. Up to
            20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - seen
      additionalProperties: false
    SeenCaseRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        case:
          type: integer
          maximum: 2147483647
          minimum: 1
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
      required:
      - case
      - seen
      additionalProperties: false
    Sent:
      type: object
      properties:
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
      required:
      - at
      - by
    SetAside:
      type: object
      properties:
        action:
          enum:
          - designate
          - renew
          - update
          - remove
          type: string
          x-spec-enum-id: 4087417dac02955c
        until:
          type: string
          format: date
        cautions:
          type: array
          items:
            type: string
          readOnly: true
          description: What looks like a slip.
      required:
      - action
      - cautions
      - until
    SetFollowingRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        is_on:
          type: boolean
      required:
      - is_on
      additionalProperties: false
    SetProposalAsideRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        name:
          type: string
          minLength: 1
          description: Of the area or zone.
          maxLength: 200
        kind:
          enum:
          - nca
          - dca-dam
          - dca-rtm
          - uncompetitive
          - reference
          - watch-injections
          - watch-withdrawals
          - uncontested-export
          type: string
          x-spec-enum-id: 4e69b58c680a5e19
        until:
          type: string
          format: date
          description: Set it aside until. After that day it is proposed again, if
            it still holds.
        reason:
          type: string
          minLength: 1
          description: Reason. For the log. It is not published.
          maxLength: 20000
      required:
      - kind
      - name
      - reason
      - until
      additionalProperties: false
    SettlementBatch:
      type: object
      properties:
        id:
          type: integer
        number:
          type: string
        at:
          type: string
          format: date-time
        by:
          $ref: '#/components/schemas/Person'
        file:
          $ref: '#/components/schemas/File'
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        stated:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        is_voided:
          type: boolean
        postings:
          type: array
          items:
            $ref: '#/components/schemas/Posting'
      required:
      - amount
      - at
      - by
      - file
      - id
      - is_voided
      - number
      - postings
      - stated
    ShadowPricesLoaded:
      type: object
      properties:
        added:
          type: integer
          description: Each number counts a market's day. These are new, or gained
            hours.
        replaced:
          type: integer
        unchanged:
          type: integer
        outdated:
          type: integer
          description: With hours left out, as a later report is held.
        empty:
          type: integer
          description: Added or replaced, with nothing binding in any of its 24 hours.
        incomplete:
          type: integer
          description: With hours that are still not known.
        cautions:
          type: array
          items:
            type: string
      required:
      - added
      - cautions
      - empty
      - incomplete
      - outdated
      - replaced
      - unchanged
    Sibling:
      type: object
      properties:
        resource:
          type: string
        participant:
          type: string
        market:
          type: string
        product:
          type: string
        hours:
          type: array
          items:
            type: integer
        offered_mwh:
          type: string
          format: decimal
          nullable: true
        reference_mwh:
          type: string
          format: decimal
          nullable: true
        short_mwh:
          type: string
          format: decimal
          nullable: true
        tested_hours:
          type: integer
        failed_hours:
          type: integer
        case:
          type: integer
          nullable: true
      required:
      - case
      - failed_hours
      - hours
      - market
      - offered_mwh
      - participant
      - product
      - reference_mwh
      - resource
      - short_mwh
      - tested_hours
    Simulation:
      type: object
      properties:
        request:
          type: string
          description: The `request` column of its rows.
        owner:
          type: string
        market:
          type: string
        condition:
          type: string
        changes:
          type: array
          items:
            type: object
            additionalProperties: {}
        is_answered:
          type: boolean
      required:
      - changes
      - condition
      - is_answered
      - market
      - owner
      - request
    Simulations:
      type: object
      properties:
        token:
          type: string
          description: Names this list, for `vouched_for`.
        simulations:
          type: array
          items:
            $ref: '#/components/schemas/Simulation'
      required:
      - simulations
      - token
    Solved:
      type: object
      properties:
        cost:
          type: string
          format: decimal
        gap:
          type: string
          format: decimal
          description: The share of the cost by which it may lie above the least.
      required:
      - cost
      - gap
    StandingNote:
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
          description: Of a participant or a market control entity.
        text:
          type: string
        by:
          type: string
        at:
          type: string
          format: date-time
        retired_by:
          type: string
          nullable: true
        retired_at:
          type: string
          format: date-time
          nullable: true
      required:
      - at
      - by
      - id
      - name
      - retired_at
      - retired_by
      - text
    StartSurveyRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        last:
          type: string
          format: date
          nullable: true
          description: Last day. Leave it empty for yesterday.
      additionalProperties: false
    StatedAmountRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        case:
          type: integer
          maximum: 2147483647
          minimum: 1
        amount:
          type: string
          minLength: 1
          description: Amount on the statement, $. Copy it from the statement. A credit
            is negative.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
      required:
      - amount
      - case
      additionalProperties: false
    Statement:
      type: object
      properties:
        reference:
          type: string
        dated:
          type: string
          format: date
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: Negative for a credit.
        id:
          type: integer
      required:
      - amount
      - dated
      - id
      - reference
    StatementCorrectionRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reference:
          type: string
          minLength: 1
          description: Statement. Its name or number. Participants see it in the portal.
          maxLength: 200
        dated:
          type: string
          format: date
          description: Date of the statement. The time for a disagreement runs from
            this day.
        amount:
          type: string
          minLength: 1
          description: Amount on the statement, $. A credit is negative. Enter 0 if
            no such statement carried it.
          pattern: ^-?[0-9]{1,15}(\.[0-9]{1,6})?$
        reason:
          type: string
          minLength: 1
          description: What was wrong. For staff only.
          maxLength: 20000
      required:
      - amount
      - dated
      - reason
      - reference
      additionalProperties: false
    Status:
      type: object
      properties:
        day:
          type: string
          format: date
        stage:
          enum:
          - ahead
          - missing
          - partly_loaded
          - loaded
          - assessed
          type: string
          x-spec-enum-id: 40bfb4eb3cee68be
        markets:
          type: array
          items:
            type: string
          description: Those for which it has offers.
        lacks:
          type: array
          items:
            type: string
        has_gaps:
          type: boolean
        is_untested:
          type: boolean
          description: In whole or in part. Such a day is not clear, even if assessed.
        findings:
          type: integer
        refused:
          type: integer
          description: How many refused uploads nobody has dealt with.
        first_notice_by:
          type: string
          format: date
          nullable: true
          description: While anything of the day may still need one.
      required:
      - day
      - findings
      - first_notice_by
      - has_gaps
      - is_untested
      - lacks
      - markets
      - refused
      - stage
    Submission:
      type: object
      properties:
        id:
          type: integer
        kind:
          enum:
          - representations
          - disagreement
          type: string
          x-spec-enum-id: cd33ae3e5e314969
        is_late:
          type: boolean
          description: Then it counts only once a ruling admits it.
        ruling:
          allOf:
          - $ref: '#/components/schemas/Ruling'
          nullable: true
        letter_received_on:
          type: string
          format: date
          nullable: true
        by:
          type: string
        at:
          type: string
          format: date-time
        text:
          type: string
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/File'
        receipt:
          type: string
          nullable: true
        requests:
          type: array
          items:
            $ref: '#/components/schemas/Decided'
      required:
      - at
      - attachments
      - by
      - id
      - is_late
      - kind
      - letter_received_on
      - receipt
      - requests
      - ruling
      - text
    SummedAmount:
      type: object
      properties:
        at_most:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: Null if no case has an amount or a ceiling.
        is_exact:
          type: boolean
          description: False if some cases are counted at their ceilings.
        unknown:
          type: integer
          description: Cases with neither, which are left out.
      required:
      - at_most
      - is_exact
      - unknown
    SupposedOutcome:
      type: object
      properties:
        conditions:
          type: array
          items:
            type: string
          description: Those that give this outcome.
        least_passing_mw:
          type: string
          nullable: true
          description: In the resource test.
        verdict:
          enum:
          - fails_resource_test
          - fails_entity_test
          - unknown
          - not_checked
          - short
          - passes
          type: string
          x-spec-enum-id: 2ad80b1e2280b783
          description: One that is `short` passes these tests, but the entity's real
            test may still fail it. `unknown` has no reference quantity, and `not_checked`
            no offer.
        pool:
          allOf:
          - $ref: '#/components/schemas/OwnPool'
          nullable: true
          description: Your own resources that fail the entity's test together.
      required:
      - conditions
      - least_passing_mw
      - pool
      - verdict
    SupposingRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        requests:
          type: array
          items:
            $ref: '#/components/schemas/AskingRequest'
      additionalProperties: false
    Survey:
      type: object
      properties:
        id:
          type: integer
        by:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
          description: Null if it was run from the command line.
        at:
          type: string
          format: date-time
        first:
          type: string
          format: date
        last:
          type: string
          format: date
        is_from_reports:
          type: boolean
          description: It read price reports, and not the loaded days.
        job:
          allOf:
          - $ref: '#/components/schemas/Job'
          nullable: true
        is_done:
          type: boolean
        thresholds:
          type: object
          additionalProperties: {}
          description: The rule values that it used.
        coverage:
          type: object
          additionalProperties: {}
          description: The days, hours and locations that had prices, and the `gaps`.
        areas:
          type: array
          items:
            type: integer
          readOnly: true
          description: The ids of the areas that it proposes.
      required:
      - areas
      - at
      - by
      - coverage
      - first
      - id
      - is_done
      - is_from_reports
      - job
      - last
      - thresholds
    SwitchRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        feature:
          type: string
          minLength: 1
          description: Its `key`.
        way:
          enum:
          - 'on'
          - 'off'
          type: string
          x-spec-enum-id: 3bd1fea2f14d31ac
          description: Turn it.
        reason:
          type: string
          minLength: 1
          description: Reason. Kept in the log.
          maxLength: 20000
      required:
      - feature
      - reason
      - way
      additionalProperties: false
    TerminationRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        amend:
          type: boolean
          description: Replace the pending draft of this kind. An optional field that
            is left out stays as it was.
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reasons:
          type: string
          minLength: 1
          description: Reasons. Printed in the notice. Up to 20,000 characters.
          maxLength: 20000
        comment:
          type: string
          description: Comment for the approver. The participant does not see it.
          maxLength: 20000
      required:
      - reasons
      - seen
      additionalProperties: false
    TestedPayment:
      type: object
      properties:
        market:
          type: string
        kind:
          type: string
        hours:
          type: array
          items:
            type: integer
        conditions:
          type: array
          items:
            type: string
        failed:
          type: array
          items:
            $ref: '#/components/schemas/FailedParameter'
        actual:
          type: string
        reference:
          type: string
          nullable: true
        margin:
          type: string
          nullable: true
        impact:
          type: string
          description: 'One of: fail, pass, unknown.'
        amount:
          type: string
          nullable: true
      required:
      - actual
      - amount
      - conditions
      - failed
      - hours
      - impact
      - kind
      - margin
      - market
      - reference
    Thread:
      type: object
      description: What both sides may see. It has no key that would count other threads,
        files or cases.
      properties:
        reference:
          type: string
        kind:
          enum:
          - inquiry
          - question
          - more_time
          type: string
          x-spec-enum-id: a39152a15edce6ae
        title:
          type: string
        participant:
          type: string
        resource:
          type: string
          description: Blank for a trader, and for a general question.
        case:
          type: integer
          nullable: true
          description: Always null for an inquiry.
        state:
          enum:
          - with_participant
          - with_staff
          - answered
          - closed
          - withdrawn
          - granted
          - partly_granted
          - refused
          - overtaken
          type: string
          x-spec-enum-id: 2b5efe6cc9ae0981
        why_overtaken:
          type: string
          description: Blank once it has become the last message.
        started_at:
          type: string
          format: date-time
        last_at:
          type: string
          format: date-time
        is_unread:
          type: boolean
          description: The participant has not opened the operator's last message.
        answer_by:
          type: string
          format: date
          nullable: true
          description: While an inquiry awaits an answer.
        is_overdue:
          type: boolean
        first_day:
          type: string
          format: date
          nullable: true
        last_day:
          type: string
          format: date
          nullable: true
        first_hour:
          type: integer
          nullable: true
        last_hour:
          type: integer
          nullable: true
        until:
          type: string
          format: date
          nullable: true
          description: The day that a request for more time asks for.
        consents:
          type: boolean
          description: To moving the deadline for a decision.
        is_late:
          type: boolean
          description: The request arrived after the time had ended or been waived.
        representations_by:
          type: string
          format: date
          nullable: true
          description: The case's deadline, as it now stands.
      required:
      - answer_by
      - case
      - consents
      - first_day
      - first_hour
      - is_late
      - is_overdue
      - is_unread
      - kind
      - last_at
      - last_day
      - last_hour
      - participant
      - reference
      - representations_by
      - resource
      - started_at
      - state
      - title
      - until
      - why_overtaken
    ThreadAnswerRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: How many messages you have read. If there are more, nothing
            is done.
        is_checked:
          type: boolean
          description: Sends words that were refused only as doubtful.
        text:
          type: string
          minLength: 1
          description: Message. The participant reads this. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Files. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX; up to 25
            MB each.
      required:
      - text
      additionalProperties: false
    ThreadCloseRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: How many messages you have read. If there are more, nothing
            is done.
        is_checked:
          type: boolean
          description: Sends words that were refused only as doubtful.
        text:
          type: string
          description: Message. The participant reads this.
          maxLength: 20000
      additionalProperties: false
    ThreadFollowUpRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: How many messages you have read. If there are more, nothing
            is done.
        is_checked:
          type: boolean
          description: Sends words that were refused only as doubtful.
        text:
          type: string
          description: Message. The participant reads this. Leave it blank only to
            move the due date. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Files. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX; up to 25
            MB each.
        due:
          type: string
          format: date
          description: Answer by.
      required:
      - due
      additionalProperties: false
    ThreadGrantRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: How many messages you have read. If there are more, nothing
            is done.
        is_checked:
          type: boolean
          description: Sends words that were refused only as doubtful.
        others:
          type: array
          items:
            type: string
            minLength: 1
          description: Give the same answer to these requests, which ask for the same.
        until:
          type: string
          format: date
          description: New last day for representations.
        text:
          type: string
          description: Message. The participant reads this. Give your reasons if you
            grant less than was asked for.
          maxLength: 20000
      required:
      - until
      additionalProperties: false
    ThreadRefuseRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: How many messages you have read. If there are more, nothing
            is done.
        is_checked:
          type: boolean
          description: Sends words that were refused only as doubtful.
        others:
          type: array
          items:
            type: string
            minLength: 1
          description: Give the same answer to these requests, which ask for the same.
        text:
          type: string
          minLength: 1
          description: Reasons. The participant reads this.
          maxLength: 20000
      required:
      - text
      additionalProperties: false
    ThreadReplyRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: How many messages you have read. If there are more, nothing
            is done.
        text:
          type: string
          minLength: 1
          description: Your message. Up to 20,000 characters.
          maxLength: 20000
        attachments:
          type: array
          items:
            type: string
            format: binary
          description: Files. PDF, PNG, JPG, JPEG, TXT, CSV, XLSX, DOCX; up to 25
            MB each.
      required:
      - text
      additionalProperties: false
    ThreadWithdrawRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: How many messages you have read. If there are more, nothing
            is done.
        is_checked:
          type: boolean
          description: Sends words that were refused only as doubtful.
        text:
          type: string
          description: Message. The participant reads this.
          maxLength: 20000
      additionalProperties: false
    Told:
      type: object
      properties:
        participant:
          type: string
        at:
          type: string
          format: date-time
        opened_at:
          type: string
          format: date-time
          nullable: true
      required:
      - at
      - opened_at
      - participant
    ToldLimitChange:
      type: object
      properties:
        kind:
          enum:
          - extension
          - later_receipt
          type: string
          x-spec-enum-id: 0b09abfc2ef8e151
        at:
          type: string
          format: date-time
        message:
          type: string
        representations_before:
          type: string
          format: date
        representations_after:
          type: string
          format: date
        decision_before:
          type: string
          format: date
        decision_after:
          type: string
          format: date
      required:
      - at
      - decision_after
      - decision_before
      - kind
      - message
      - representations_after
      - representations_before
    ToldStatement:
      type: object
      properties:
        reference:
          type: string
        dated:
          type: string
          format: date
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: Negative for a credit.
      required:
      - amount
      - dated
      - reference
    Trade:
      type: object
      properties:
        resource:
          type: string
        direction:
          type: string
        product:
          type: string
        market:
          type: string
      required:
      - direction
      - market
      - product
      - resource
    TradeDay:
      type: object
      properties:
        day:
          type: string
          format: date
        state:
          type: string
          description: 'Of its offers: `known`, or why nothing is: `not_loaded`, `waiting`
            or `absent`.'
        offered_hours:
          type: integer
          nullable: true
        offered_mwh:
          type: string
          format: decimal
          nullable: true
        highest_price:
          type: string
          format: decimal
          nullable: true
        level:
          type: string
          format: decimal
          nullable: true
          description: Null where it is each hour's border price.
        basis:
          type: string
          nullable: true
          description: '`mean`, `granted` or `border_price`.'
        uncompetitive:
          type: boolean
          nullable: true
        scheduled_hours:
          type: integer
          nullable: true
          description: Null if the day's schedules are not known.
        mean_scheduled_price:
          type: string
          format: decimal
          nullable: true
      required:
      - basis
      - day
      - highest_price
      - level
      - mean_scheduled_price
      - offered_hours
      - offered_mwh
      - scheduled_hours
      - state
      - uncompetitive
    TradeHistory:
      type: object
      properties:
        trade:
          $ref: '#/components/schemas/Trade'
        zone:
          type: string
          nullable: true
        days:
          type: array
          items:
            $ref: '#/components/schemas/TradeDay'
      required:
      - days
      - trade
      - zone
    TradeHour:
      type: object
      properties:
        trade:
          $ref: '#/components/schemas/Trade'
        hour:
          type: integer
        offer:
          type: array
          items:
            $ref: '#/components/schemas/CurveStep'
        level:
          type: string
          format: decimal
          nullable: true
        scheduled_prices:
          type: array
          items:
            type: string
            format: decimal
            nullable: true
          nullable: true
      required:
      - hour
      - level
      - offer
      - scheduled_prices
      - trade
    Trader:
      type: object
      properties:
        name:
          type: string
        trades:
          type: array
          items:
            $ref: '#/components/schemas/TradeHistory'
        cases:
          type: array
          items:
            $ref: '#/components/schemas/ListedCase'
      required:
      - cases
      - name
      - trades
    TraderHours:
      type: object
      properties:
        state:
          type: string
          description: '`known`, or why nothing is: `not_loaded`, `waiting` or `absent`.'
        hours:
          type: array
          items:
            $ref: '#/components/schemas/TradeHour'
      required:
      - hours
      - state
    Trail:
      type: object
      properties:
        kind:
          type: string
        participant:
          type: string
        resource:
          type: string
        market:
          type: string
        hour:
          type: integer
        product:
          type: string
          description: Or a kind of make-whole payment.
        direction:
          type: string
          nullable: true
        outcome:
          type: string
          description: '`not_tested`, `unknown`, `passed_conduct`, `passed_impact`,
            `impact_unknown`, `failed_both`'
        is_flagged:
          type: boolean
          description: Whether it is one of a finding's failed hours.
        stopped_at:
          type: string
          nullable: true
          description: The `key` of its last step, unless it failed all.
        steps:
          type: array
          items:
            $ref: '#/components/schemas/ExplainedStep'
      required:
      - direction
      - hour
      - is_flagged
      - kind
      - market
      - outcome
      - participant
      - product
      - resource
      - steps
      - stopped_at
    Unread:
      type: object
      properties:
        unread:
          type: integer
      required:
      - unread
    Upload:
      type: object
      properties:
        id:
          type: integer
        state:
          enum:
          - checking
          - refused
          - ready
          - loading
          - assessing
          - loaded
          - discarded
          type: string
          x-spec-enum-id: 68e4976e606243cf
        by:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
        route:
          enum:
          - person
          - command
          - folder
          - site
          type: string
          x-spec-enum-id: 081a4e42a26912d6
        path:
          type: string
          description: Where the command line or the watched folder found it.
        afresh:
          type: boolean
        at:
          type: string
          format: date-time
        dispatch_day:
          type: string
          format: date
          nullable: true
        files:
          type: array
          items:
            $ref: '#/components/schemas/File'
        job:
          allOf:
          - $ref: '#/components/schemas/Job'
          nullable: true
        preview:
          type: object
          additionalProperties: {}
          description: What loading it would do, once it is `ready`.
      required:
      - afresh
      - at
      - by
      - dispatch_day
      - files
      - id
      - job
      - path
      - preview
      - route
      - state
    UploadOptionsRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        dispatch_day:
          type: string
          format: date
          nullable: true
          description: Dispatch day. Needed only if no day.toml, IESO report or name
            of a zip gives it.
        afresh:
          type: boolean
          description: Start the day afresh. Drops the files that the day has, instead
            of adding to them. Earlier versions stay on record.
      additionalProperties: false
    UploadedPrices:
      type: object
      properties:
        simulations:
          type: integer
          description: How many were answered.
        days:
          type: array
          items:
            type: string
            format: date
      required:
      - days
      - simulations
    Version:
      type: object
      properties:
        number:
          type: integer
        upload:
          type: integer
        changed:
          type: array
          items:
            type: string
          description: The tables that differ from the last.
        hours:
          type: object
          additionalProperties: {}
          description: The hours that have `offers` and `prices`, by market.
        files:
          type: array
          items:
            $ref: '#/components/schemas/DayFile'
      required:
      - changed
      - files
      - hours
      - number
      - upload
    VoidRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        reason:
          type: string
          minLength: 1
          description: Why it was rejected. Quote the settlement system's answer.
          maxLength: 20000
      required:
      - reason
      additionalProperties: false
    VoidedBatch:
      type: object
      properties:
        id:
          type: integer
        number:
          type: string
        at:
          type: string
          format: date-time
        by:
          $ref: '#/components/schemas/Person'
        file:
          $ref: '#/components/schemas/File'
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        stated:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
        is_voided:
          type: boolean
        postings:
          type: array
          items:
            $ref: '#/components/schemas/Posting'
        cautions:
          type: array
          items:
            type: string
          readOnly: true
          description: On cases with a later batch that counted on this one.
      required:
      - amount
      - at
      - by
      - cautions
      - file
      - id
      - is_voided
      - number
      - postings
      - stated
    WaitingCase:
      type: object
      properties:
        id:
          type: integer
        reference:
          type: string
        subject:
          type: string
        ceiling:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
      required:
      - ceiling
      - id
      - reference
      - subject
    WaitingGenerator:
      type: object
      properties:
        generator:
          type: string
        fuel:
          type: string
        capability_mw:
          type: string
          nullable: true
          readOnly: true
          description: The highest that was reported.
        pricing_location:
          type: string
          description: As confirmed, or else as suggested. Blank for none.
        resource:
          type: string
          description: A known one that it may be, or else its own name.
        is_confirmed:
          type: boolean
        needs_a_look:
          type: boolean
      required:
      - capability_mw
      - fuel
      - generator
      - is_confirmed
      - needs_a_look
      - pricing_location
      - resource
    WaiveRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        understood:
          type: boolean
          description: We have nothing more to submit, and understand that this cannot
            be undone.
      required:
      - understood
      additionalProperties: false
    WhatIf:
      type: object
      properties:
        id:
          type: integer
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
        scope:
          type: object
          additionalProperties: {}
        job:
          allOf:
          - $ref: '#/components/schemas/Job'
          nullable: true
        outcome:
          type: object
          additionalProperties: {}
          nullable: true
          description: Null until its job is done.
      required:
      - at
      - by
      - id
      - job
      - outcome
      - scope
    WholeCase:
      type: object
      description: What a participant may know too.
      properties:
        id:
          type: integer
        reference:
          type: string
        kind:
          enum:
          - physical
          - intertie
          - make_whole
          - dearer_fuel
          - cost_recovery
          - credits
          type: string
          x-spec-enum-id: aeb13b4cac5b415c
        dispatch_day:
          type: string
          format: date
        subject:
          type: string
        participant:
          type: string
        first_notice:
          type: string
          nullable: true
        decision_notice:
          type: string
          nullable: true
        current_notice:
          type: string
          nullable: true
        representations_by:
          type: string
          format: date
          nullable: true
        decision_by:
          type: string
          format: date
          nullable: true
        waived:
          type: boolean
        information_by:
          type: string
          format: date
          nullable: true
        awaits_information:
          type: boolean
        open_disagreement:
          type: boolean
        answer_by:
          type: string
          format: date
          nullable: true
          description: When the open disagreement is to be answered.
        accepts_disagreement:
          type: boolean
          description: Whether a notice of disagreement can be filed now.
        disagree_by:
          type: string
          format: date
          nullable: true
          description: Null until the charge is on a statement.
        peak_mw:
          type: string
          nullable: true
        mwh:
          type: string
          nullable: true
        hours:
          type: integer
          nullable: true
        conditions:
          type: array
          items:
            type: string
          description: '`INTERTIE:` and a zone, for a trader.'
        peak_lmp:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: The highest of a failed hour.
        state:
          enum:
          - finding
          - open
          - dismissal_to_approve
          - dismissed
          - first_notice_to_approve
          - representations
          - review
          - decision_to_approve
          - charged
          - exported
          - settled
          - reversed
          - discontinued
          - lapsed
          - to_decide
          - decision_drafted
          - fuel_proof_due
          - fuel_proof_to_review
          - awaiting_final_statement
          - credit_to_review
          - awaiting_explanation
          - explanation_to_weigh
          - intent_served
          - credit_to_revise
          - inquiry_asked
          - inquiry_asked_late
          - inquiry_open
          - meeting_set
          - meeting_due
          - inquiry_held
          - in_dispute_resolution
          type: string
          x-spec-enum-id: 4dd7a28b04c7ce0c
        version:
          type: integer
          description: Send it as `seen` with an action.
        control_entity:
          type: string
        assignee:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
        finding_status:
          enum:
          - withholding
          - incomplete
          - no_impact
          - cleared
          - amount_due
          - nothing_due
          - lacks_data
          type: string
          x-spec-enum-id: 518568843bbba652
        charge:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: By its finding; null if unknown.
        ceiling:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: The most that `charge` can turn out to be, unless a make-whole
            payment is negative at reference levels. Null if a settled price is missing.
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: As the latest notice has it.
        is_flagged:
          type: boolean
          description: Charged, but the day's latest assessment gives another amount.
        late_pending:
          type: boolean
          description: A late submission awaits an approver.
        is_stale:
          type: boolean
        is_rerunning:
          type: boolean
        draft_id:
          type: integer
          nullable: true
        deadline:
          type: string
          format: date
          nullable: true
          description: The next deadline.
        first_notice_by:
          type: string
          format: date
          nullable: true
        apply_by:
          type: string
          format: date
          nullable: true
        billed:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          description: Charges less credits, in settlement batches that stand.
        stated_on:
          type: string
          format: date
          nullable: true
          description: The first statement that carried the charge.
        next_step:
          allOf:
          - $ref: '#/components/schemas/NextStep'
          nullable: true
          readOnly: true
        latest_charge:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
          description: By the day's last assessment.
        information_requests:
          type: array
          items:
            $ref: '#/components/schemas/InformationRequest'
        limit_changes:
          type: array
          items:
            $ref: '#/components/schemas/LimitChange'
        availability:
          type: array
          items:
            $ref: '#/components/schemas/Availability'
        finding:
          type: object
          additionalProperties: {}
          description: As `mpm assess --json` gives it.
        limits:
          type: object
          additionalProperties: {}
          description: How each deadline was counted.
      required:
      - accepts_disagreement
      - amount
      - answer_by
      - apply_by
      - assignee
      - availability
      - awaits_information
      - billed
      - ceiling
      - charge
      - conditions
      - control_entity
      - current_notice
      - deadline
      - decision_by
      - decision_notice
      - disagree_by
      - dispatch_day
      - draft_id
      - finding
      - finding_status
      - first_notice
      - first_notice_by
      - hours
      - id
      - information_by
      - information_requests
      - is_flagged
      - is_rerunning
      - is_stale
      - kind
      - late_pending
      - latest_charge
      - limit_changes
      - limits
      - mwh
      - next_step
      - open_disagreement
      - participant
      - peak_lmp
      - peak_mw
      - reference
      - representations_by
      - state
      - stated_on
      - subject
      - version
      - waived
    WholeDeclaration:
      type: object
      properties:
        id:
          type: integer
        reference:
          type: string
        participant:
          type: string
        resource:
          type: string
          description: Blank for the participant as a whole.
        control_entity:
          type: string
          description: As it was declared.
        ground:
          type: string
        starts:
          type: string
          format: date
        text:
          type: string
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/File'
        at:
          type: string
          format: date-time
        state:
          type: string
          description: '`submitted`, `accepted` or `refused`.'
        refusal:
          type: string
        effects:
          allOf:
          - $ref: '#/components/schemas/DeclarationEffects'
          nullable: true
          readOnly: true
          description: Of accepting it. Null once it is decided.
      required:
      - at
      - attachments
      - control_entity
      - effects
      - ground
      - id
      - participant
      - reference
      - refusal
      - resource
      - starts
      - state
      - text
    WholeIntendedValues:
      type: object
      properties:
        id:
          type: integer
        participant:
          type: string
        at:
          type: string
          format: date-time
        stage:
          type: string
        is_waiting:
          type: boolean
          description: They are not registered yet, and may be put to review.
        resources:
          type: array
          items:
            type: string
        values:
          type: array
          items:
            $ref: '#/components/schemas/ReferenceVersion'
      required:
      - at
      - id
      - is_waiting
      - participant
      - resources
      - stage
      - values
    WholeNotice:
      type: object
      properties:
        number:
          type: string
        kind:
          enum:
          - first
          - interim
          - second
          - discontinuation
          - correction
          - adjustment
          - receipt
          type: string
          x-spec-enum-id: 6e28704a86de1d3d
        title:
          type: string
        case:
          type: integer
          readOnly: true
        participant:
          type: string
        issued_at:
          type: string
          format: date-time
        received_on:
          type: string
          format: date
          nullable: true
        first_opened_at:
          type: string
          format: date-time
          nullable: true
        supersedes:
          type: string
          nullable: true
        amount:
          type: string
          format: decimal
          pattern: ^-?\d+\.\d\d$
          nullable: true
        sha256:
          type: string
          description: Of the PDF.
        enclosures:
          type: array
          items:
            $ref: '#/components/schemas/Enclosure'
          default: []
          description: Download each from `enclosures/`, by its place in this list,
            from 1.
        finding:
          type: object
          additionalProperties: {}
          nullable: true
          description: As the notice shows it.
        html:
          type: string
          readOnly: true
      required:
      - amount
      - case
      - finding
      - first_opened_at
      - html
      - issued_at
      - kind
      - number
      - participant
      - received_on
      - sha256
      - supersedes
      - title
    WholeReferenceProposal:
      type: object
      properties:
        id:
          type: integer
        kind:
          type: string
        state:
          type: string
        count:
          type: integer
        warnings:
          type: array
          items:
            type: string
          description: About the file's columns.
        by:
          $ref: '#/components/schemas/Person'
        at:
          type: string
          format: date-time
        reason:
          type: string
        request:
          type: integer
          nullable: true
        decided_by:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
        comment:
          type: string
        outcome:
          type: integer
          nullable: true
          description: Its import, once registered.
        preview:
          allOf:
          - $ref: '#/components/schemas/ReferencePreview'
          nullable: true
          readOnly: true
        told:
          type: array
          items:
            $ref: '#/components/schemas/Told'
          description: Of a proposal that answers no request.
      required:
      - at
      - by
      - comment
      - count
      - decided_by
      - id
      - kind
      - outcome
      - preview
      - reason
      - request
      - state
      - told
      - warnings
    WholeThread:
      type: object
      description: What both sides may see. It has no key that would count other threads,
        files or cases.
      properties:
        reference:
          type: string
        kind:
          enum:
          - inquiry
          - question
          - more_time
          type: string
          x-spec-enum-id: a39152a15edce6ae
        title:
          type: string
        participant:
          type: string
        resource:
          type: string
          description: Blank for a trader, and for a general question.
        case:
          type: integer
          nullable: true
          description: Always null for an inquiry.
        state:
          enum:
          - with_participant
          - with_staff
          - answered
          - closed
          - withdrawn
          - granted
          - partly_granted
          - refused
          - overtaken
          type: string
          x-spec-enum-id: 2b5efe6cc9ae0981
        why_overtaken:
          type: string
          description: Blank once it has become the last message.
        started_at:
          type: string
          format: date-time
        last_at:
          type: string
          format: date-time
        is_unread:
          type: boolean
          description: The participant has not opened the operator's last message.
        answer_by:
          type: string
          format: date
          nullable: true
          description: While an inquiry awaits an answer.
        is_overdue:
          type: boolean
        first_day:
          type: string
          format: date
          nullable: true
        last_day:
          type: string
          format: date
          nullable: true
        first_hour:
          type: integer
          nullable: true
        last_hour:
          type: integer
          nullable: true
        until:
          type: string
          format: date
          nullable: true
          description: The day that a request for more time asks for.
        consents:
          type: boolean
          description: To moving the deadline for a decision.
        is_late:
          type: boolean
          description: The request arrived after the time had ended or been waived.
        representations_by:
          type: string
          format: date
          nullable: true
          description: The case's deadline, as it now stands.
        messages:
          type: array
          items:
            $ref: '#/components/schemas/Message'
        analyst:
          allOf:
          - $ref: '#/components/schemas/Person'
          nullable: true
        warnings:
          type: array
          items:
            type: string
          readOnly: true
          description: Why an answer may not come, or not in time.
      required:
      - analyst
      - answer_by
      - case
      - consents
      - first_day
      - first_hour
      - is_late
      - is_overdue
      - is_unread
      - kind
      - last_at
      - last_day
      - last_hour
      - messages
      - participant
      - reference
      - representations_by
      - resource
      - started_at
      - state
      - title
      - until
      - warnings
      - why_overtaken
    WithdrawRequest:
      type: object
      description: Refuses what it does not know, so that a misspelt field is never
        taken for one that was left out.
      properties:
        seen:
          type: integer
          description: The case's `version` when you read it. If the case has changed
            since, nothing is done.
        reason:
          type: string
          description: Reason. Kept in the case's history.
          maxLength: 20000
      required:
      - seen
      additionalProperties: false
    Withheld:
      type: object
      properties:
        mwh:
          type: string
          format: decimal
          description: Not of cases that were dismissed, discontinued or reversed.
        unknown:
          type: integer
          description: Cases with no MWh, which are left out.
      required:
      - mwh
      - unknown
  securitySchemes:
    token:
      type: http
      scheme: bearer
  responses:
    '400':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Failure'
      description: Bad input
    '401':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Failure'
      description: No live token
    '404':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Failure'
      description: Not there, or not for you
    '429':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Failure'
      description: Too many requests
    '409':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Failure'
      description: Refused, with the reasons
    '415':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Failure'
      description: Not a type that it takes
    '422':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Failure'
      description: The key is another request's
    '503':
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Failure'
      description: A service failed, or the server is busy
  parameters:
    Idempotency-Key:
      in: header
      name: Idempotency-Key
      schema:
        type: string
        pattern: ^[A-Za-z0-9_.:-]{1,200}$

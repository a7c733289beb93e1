# One service. Build the jars first, with: mvn package -Papps -Dquick -DskipTests
FROM eclipse-temurin:17-jre
ARG SERVICE
COPY ${SERVICE}-service/target/quarkus-app /app
USER 10001:10001
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=90s \
  CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health/ready HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200'"]
ENTRYPOINT ["java", "-XX:+UseParallelGC", "-XX:MaxRAMPercentage=75", "-Dquarkus.http.host=0.0.0.0", "-jar", "/app/quarkus-run.jar"]

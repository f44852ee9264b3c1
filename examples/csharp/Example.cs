// Example.exe URL [POWER]: selects a coupling and saves its outline. The token, if any, is in SHAFTWISE_TOKEN.

using System;
using System.IO;
using System.Linq;
using System.Net.Http;
using System.Threading.Tasks;
using Shaftwise;

static class Example
{
    static async Task Select(ShaftwiseClient client, string power)
    {
        var request = new
        {
            reference = "RFQ-1042",
            turbo_disc = new
            {
                power_kw = power,
                speed_rpm = 11000,
                driver = "steam_turbine",
                driven_machine = "centrifugal_compressor",
                api671 = true,
                driver_shaft_mm = 90,
                driven_shaft_mm = 85,
                dbse_mm = 460.5,
            },
        };
        Json answer = await client.RecommendAsync(request);
        Console.WriteLine(answer["status"].Text);
        if (answer["status"].Text == "STATUS_NO_MATCH")
            return;

        Json part = answer["recommendations"][0];
        Console.WriteLine($"{part["order_code"].Text}, used to {100 * part["utilisation"].Number:F0} %");
        foreach (Json finding in answer["findings"].Items.Concat(part["findings"].Items))
            if (finding["severity"].Text == "SEVERITY_WARNING")
                Console.WriteLine($"warning: {finding["text"].Text}");

        Json drawing = await client.ExportAsync(request, "dxf", part["part"].Text);
        File.WriteAllBytes(Path.GetFileName(drawing["file_name"].Text), drawing["content"].Bytes);
    }

    static int Main(string[] words)
    {
        string url = words.ElementAtOrDefault(0) ?? "http://127.0.0.1:8080";
        try
        {
            using (var client = new ShaftwiseClient(url, Environment.GetEnvironmentVariable("SHAFTWISE_TOKEN")))
                Select(client, words.ElementAtOrDefault(1) ?? "5 MW").GetAwaiter().GetResult();
            return 0;
        }
        catch (ShaftwiseException refusal)
        {
            string fields = string.Join(", ", refusal.Violations.Select(violation => violation.Key));
            Console.Error.WriteLine($"{refusal.Code} [{fields}] {refusal.Message}");
            return 2;
        }
        catch (Exception error) when (error is HttpRequestException || error is TaskCanceledException)
        {
            Console.Error.WriteLine($"{url} does not answer: {error.GetBaseException().Message}");
            return 3;
        }
    }
}

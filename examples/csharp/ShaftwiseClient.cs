// A Shaftwise client for .NET Framework 4.6.2 and later, as SolidWorks and Inventor add-ins use.
// Copy this file into your project, and reference System.Net.Http and System.Web.Extensions. Both come with .NET.

using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Net.Http;
using System.Net.Http.Headers;
using System.Text;
using System.Threading;
using System.Threading.Tasks;
using System.Web.Script.Serialization;

namespace Shaftwise
{
    /// <summary>Keep one for the life of the add-in; several threads may use it.</summary>
    public sealed class ShaftwiseClient : IDisposable
    {
        const int Attempts = 4;
        readonly HttpClient http;

        public ShaftwiseClient(string url, string token = null)
        {
            var server = new Uri(url.TrimEnd('/') + "/shaftwise.v1.ConfiguratorService/");
            if (!string.IsNullOrEmpty(token) && server.Scheme != "https" && !server.IsLoopback)
                throw new ArgumentException("The token would travel unencrypted; use an https address.", nameof(url));
            // A proxy has no business with calls on this machine, and would see the token.
            var handler = new HttpClientHandler { UseProxy = !server.IsLoopback, AllowAutoRedirect = false };
            http = new HttpClient(handler) { BaseAddress = server, Timeout = TimeSpan.FromSeconds(60) };
            http.DefaultRequestHeaders.ExpectContinue = false;
            if (!string.IsNullOrEmpty(token))
                http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", token);
        }

        /// <summary>The parts that pass. A request is laid out like a request file.</summary>
        public Task<Json> RecommendAsync(object request, CancellationToken cancel = default(CancellationToken))
            => CallAsync("Recommend", request, cancel);

        /// <summary>Every check of one part.</summary>
        public Task<Json> VerifyAsync(string part, object request, CancellationToken cancel = default(CancellationToken))
            => CallAsync("Verify", new { part, request }, cancel);

        /// <summary>A file, with file_name and content. The format is sheet, dxf or step.</summary>
        public Task<Json> ExportAsync(
            object request, string format, string part = "", CancellationToken cancel = default(CancellationToken))
            => CallAsync("Export", new { request, format, part }, cancel);

        /// <summary>Any call of /openapi.json. It is tried again while the server is busy or restarting.</summary>
        public async Task<Json> CallAsync(string name, object body, CancellationToken cancel = default(CancellationToken))
        {
            string json = Json.Serializer().Serialize(body);
            for (int attempt = 1; ; attempt++)
            {
                // ConfigureAwait(false), or an add-in that waits for the result on its UI thread would deadlock.
                using (var content = new StringContent(json, Encoding.UTF8, "application/json"))
                using (var response = await http.PostAsync(name, content, cancel).ConfigureAwait(false))
                {
                    int status = (int)response.StatusCode;
                    string text = Encoding.UTF8.GetString(await response.Content.ReadAsByteArrayAsync().ConfigureAwait(false));
                    bool isJson = response.Content.Headers.ContentType?.MediaType == "application/json";
                    var reply = new Json(isJson ? Json.Serializer().DeserializeObject(text) : null);
                    if (status == 200 && isJson)
                        return reply;
                    if (attempt == Attempts || (status != 429 && status != 503))
                        throw new ShaftwiseException(status, reply);
                }
                await Task.Delay(100 << attempt, cancel).ConfigureAwait(false);
            }
        }

        public void Dispose() => http.Dispose();
    }

    /// <summary>A piece of an answer, such as answer["recommendations"][0]["order_code"].Text.</summary>
    public sealed class Json
    {
        readonly object value;

        internal Json(object value) { this.value = value; }

        // By default it stops at two million characters, which an answer with its trace can pass.
        internal static JavaScriptSerializer Serializer() => new JavaScriptSerializer { MaxJsonLength = int.MaxValue };

        public Json this[string name]
        {
            get
            {
                object field = null;
                (value as IDictionary<string, object>)?.TryGetValue(name, out field);
                return new Json(field);
            }
        }

        public Json this[int index] => Items[index];
        public bool Exists => value != null;
        public IList<Json> Items => (value as object[] ?? new object[0]).Select(item => new Json(item)).ToList();
        public string Text => Convert.ToString(value, CultureInfo.InvariantCulture);
        public byte[] Bytes => Convert.FromBase64String(Text);

        /// <summary>Null, never 0, for a number that the answer does not have.</summary>
        public double? Number => Exists ? Convert.ToDouble(value, CultureInfo.InvariantCulture) : (double?)null;
    }

    /// <summary>The server refused the call. That no part passes is an answer, and no exception.</summary>
    public sealed class ShaftwiseException : Exception
    {
        internal ShaftwiseException(int httpStatus, Json error)
            : base(error["message"].Exists ? error["message"].Text : $"HTTP {httpStatus}, and not from Shaftwise")
        {
            HttpStatus = httpStatus;
            Code = error["code"].Text;
            TraceId = error["trace_id"].Text;
            Violations = error["violations"].Items.ToLookup(v => v["field"].Text, v => v["description"].Text);
        }

        public int HttpStatus { get; }
        public string Code { get; }
        public string TraceId { get; }

        /// <summary>What is wrong, by field, such as turbo_disc.speed_rpm.</summary>
        public ILookup<string, string> Violations { get; }
    }
}
